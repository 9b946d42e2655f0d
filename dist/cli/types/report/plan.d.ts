import { type Section } from './section.ts';
/** The outputs of the `plan` action, by their names. */
interface PlanOutputs {
    group: string;
    'cancel-in-progress': boolean;
    queue: string;
    stale: boolean;
    skip: boolean;
}
export declare function planSection(outputs: PlanOutputs): Section;
export {};
