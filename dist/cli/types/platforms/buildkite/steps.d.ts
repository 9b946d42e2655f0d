export type BuildkiteStep = Record<string, unknown>;
interface FoundStep {
    step: BuildkiteStep;
    /** The indexes and keys that lead to it from the list that was walked. */
    path: (string | number)[];
    /** The group steps that it is in, outermost first. */
    groups: BuildkiteStep[];
}
/** Every step of a list, each group before its own steps. A step that is no mapping, such as `wait`, comes as an empty one. */
export declare function walkSteps(steps: unknown, above?: Omit<FoundStep, 'step'>): FoundStep[];
export declare const everyStep: (steps: BuildkiteStep[]) => BuildkiteStep[];
/** Buildkite accepts three names for a step's key. */
export declare const keyOf: (step: BuildkiteStep) => unknown;
export {};
