import type { Option, OptionTable, Source } from './option.ts';
import type { RunSettings } from './run-settings.ts';
import { type StepAttributes } from './step-attributes.ts';
export interface PlanSettings extends Omit<RunSettings, 'maxQueue' | 'wait' | 'lease'> {
    steps?: string;
    stepAttributes?: StepAttributes;
    admit?: string;
    platform?: 'github' | 'ghes' | 'buildkite';
}
/** No platform's groups have these. */
export declare const turnOnlyOptions: Option[];
export declare const planOptions: OptionTable<PlanSettings>;
/** Checks what a user wrote, keyed by the options' public names. */
export declare function parsePlan(raw: Readonly<Record<string, unknown>>, source: Source): PlanSettings;
