import { type Option, optionsFor } from '../option.ts';
import { approvalOptions } from './approval-options.ts';
import { cacheOptions } from './cache-options.ts';
import { planOptions } from './plan-options.ts';
import { pruneOptions } from './prune-options.ts';
import { turnOptions } from './turn-options.ts';

/** The options of each action. Each but the root is the folder of that name under `action/`. */
const actions = {
  root: optionsFor(cacheOptions, 'action', ['restore', 'save']),
  restore: optionsFor(cacheOptions, 'action', ['restore']),
  save: optionsFor(cacheOptions, 'action', ['save']),
  prune: optionsFor(pruneOptions, 'action'),
  plan: optionsFor(planOptions, 'action'),
  turn: optionsFor(turnOptions, 'action'),
  approve: optionsFor(approvalOptions, 'action'),
} satisfies Record<string, Option[]>;

/**
 * The default of `key` and `path` in `action.yml`. The runner gives an empty text both for an input that is left out and
 * for an expression that comes to nothing, and only a default tells the two apart.
 */
export const notGiven = '(automatic)';

export type ActionName = keyof typeof actions;

export function actionOptions(action: ActionName): Option[] {
  return actions[action];
}

/** The inputs of an action that are options. `job-status` is not one. */
export function actionInputs(action: ActionName): string[] {
  return actionOptions(action).map((option) => option.name);
}
