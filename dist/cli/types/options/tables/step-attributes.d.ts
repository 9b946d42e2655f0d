import type { Option } from '../option.ts';
/** Attributes of a Buildkite command step. */
export interface StepAttributes {
    [name: string]: unknown;
    env?: Record<string, unknown>;
    plugins?: unknown[];
}
export declare const stepAttributesOption: Option<StepAttributes>;
