export type BuildkiteStep = Record<string, unknown>;

interface FoundStep {
  step: BuildkiteStep;
  /** The indexes and keys that lead to it from the list that was walked. */
  path: (string | number)[];
  /** The group steps that it is in, outermost first. */
  groups: BuildkiteStep[];
}

/** Every step of a list, each group before its own steps. A step that is no mapping, such as `wait`, comes as an empty one. */
export function walkSteps(steps: unknown, above: Omit<FoundStep, 'step'> = { path: [], groups: [] }): FoundStep[] {
  if (!Array.isArray(steps)) return [];
  return steps.flatMap((item, index) => {
    const step: BuildkiteStep = typeof item === 'object' && item !== null ? item : {};
    const path = [...above.path, index];
    const children = walkSteps(step.steps, { path: [...path, 'steps'], groups: [...above.groups, step] });
    return [{ step, path, groups: above.groups }, ...children];
  });
}

export const everyStep = (steps: BuildkiteStep[]): BuildkiteStep[] => walkSteps(steps).map(({ step }) => step);

/** Buildkite accepts three names for a step's key. */
export const keyOf = (step: BuildkiteStep): unknown => step.key ?? step.identifier ?? step.id;
