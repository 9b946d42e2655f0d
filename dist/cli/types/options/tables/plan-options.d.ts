import type { Option, OptionSource, OptionTable } from '../option.ts';
import { type RunSettings } from './run-options.ts';
import { type StepAttributes } from './step-attributes.ts';
export interface PlanSettings extends Omit<RunSettings, 'maxQueue' | 'wait' | 'lease'> {
    steps?: string;
    stepAttributes?: StepAttributes;
    admit?: string;
    platform?: 'github' | 'ghes' | 'buildkite';
}
/** Neither GitHub's nor Buildkite's own concurrency groups can do what these options ask. */
export declare const turnOnlyOptions: Option[];
export declare const planOptions: OptionTable<PlanSettings>;
/** Checks what a user wrote, keyed by the options' public names. */
export declare function parsePlan(raw: Readonly<Record<string, unknown>>, source: OptionSource): PlanSettings;
