import { type Option } from './option.ts';
/** Each but the root is the folder of that name under `action/`. */
declare const actions: {
    root: Option<unknown>[];
    restore: Option<unknown>[];
    save: Option<unknown>[];
    prune: Option<unknown>[];
    plan: Option<unknown>[];
    turn: Option<unknown>[];
    approve: Option<unknown>[];
};
export type ActionName = keyof typeof actions;
export declare function actionOptions(action: ActionName): Option[];
/** The inputs of an action that are options. `job-status` is not one. */
export declare function actionInputs(action: ActionName): string[];
export {};
