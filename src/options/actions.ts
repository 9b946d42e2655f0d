import { cacheOptions } from './cache-options.ts';
import { type Option, optionsFor, type Step } from './option.ts';

export type ActionName = 'root' | 'restore' | 'save';

const steps: Record<ActionName, Step[]> = { root: ['restore', 'save'], restore: ['restore'], save: ['save'] };

export function actionOptions(action: ActionName): Option[] {
  return optionsFor(cacheOptions, 'action', steps[action]);
}

/** The inputs of an action that are options, for `parseCaches`. `job-status` is not one. */
export function actionInputs(action: ActionName): string[] {
  return actionOptions(action).map((option) => option.name);
}
