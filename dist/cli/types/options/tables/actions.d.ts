import { type Option } from '../option.ts';
/** The options of each action. Each but the root is the folder of that name under `action/`. */
declare const actions: {
    root: Option<unknown>[];
    restore: Option<unknown>[];
    save: Option<unknown>[];
    prune: Option<unknown>[];
    plan: Option<unknown>[];
    turn: Option<unknown>[];
    approve: Option<unknown>[];
};
/**
 * The default of `key` and `path` in `action.yml`. The runner gives an empty text both for an input that is left out and
 * for an expression that comes to nothing, and only a default tells the two apart.
 */
export declare const notGiven = "(automatic)";
export type ActionName = keyof typeof actions;
export declare function actionOptions(action: ActionName): Option[];
/** The inputs of an action that are options. `job-status` is not one. */
export declare function actionInputs(action: ActionName): string[];
export {};
