import { type Pipeline, type Step } from './pipeline-file.ts';
export interface Enclosure {
    group: string;
    slots: number;
    cancels: boolean;
    /** Starts the keys that are added. No other upload of the build may use it. */
    prefix: string;
    /** An entry of `plugins:` for the first step to run in the group. */
    check?: Step | undefined;
    /** What the gate's own steps need to find an agent and start. */
    ownSteps: Step;
    /** The groups that the uploading step is inside. */
    held: readonly string[];
}
/** Tells a step which gates it is inside, so that a `plan` of its own does not wait for itself. */
export declare const heldVariable = "PITLANE_HELD_GROUPS";
/** Refuses what cannot go in the group. `preempts` is the mode, whether or not this run cancels. */
export declare function checkEnclosable({ steps }: Pipeline, group: string, preempts: boolean): void;
/** One job joins the group itself. Anything more goes between two steps that do. */
export declare function enclose(pipeline: Pipeline, enclosure: Enclosure): Pipeline;
