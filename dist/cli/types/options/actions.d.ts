import { type Option } from './option.ts';
export type ActionName = 'root' | 'restore' | 'save';
export declare function actionOptions(action: ActionName): Option[];
/** The inputs of an action that are options, for `parseCaches`. `job-status` is not one. */
export declare function actionInputs(action: ActionName): string[];
