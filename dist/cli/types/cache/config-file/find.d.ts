import type { Context } from '../../base/context.ts';
import type { OptionSource } from '../../options/option.ts';
import type { StepOptions } from '../../options/parse-caches.ts';
export interface FoundFile {
    path: string;
    /** Its path from the step's folder. */
    name: string;
    /** Where its relative paths start. */
    root: string;
    /** The root of the checkout that it describes. */
    checkout: string;
}
export declare const standardNames: string[];
export declare function findConfigFile({ config, only }: StepOptions, source: OptionSource, context: Context): FoundFile | undefined;
