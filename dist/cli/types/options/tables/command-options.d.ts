import type { ContextOverrides } from '../../base/context.ts';
import type { OptionTable } from '../option.ts';
export declare const outputOptions: OptionTable<{
    json: boolean;
}>;
export declare const contextOptions: OptionTable<ContextOverrides>;
export declare const cachesFileOptions: OptionTable<{
    cachesFile: string;
}>;
export declare const runCommandOptions: OptionTable<{
    skipOnHit: boolean;
}>;
export declare const saveOptions: OptionTable<{
    jobStatus: 'passed' | 'failed' | 'cancelled';
}>;
export declare const hashOptions: OptionTable<{
    path: string[];
    hashFiles: boolean;
}>;
interface EntriesQuery {
    store: string;
    namespace: string;
    token: string;
    key: string;
}
export declare const listOptions: OptionTable<EntriesQuery>;
export declare const verifyOptions: OptionTable<EntriesQuery & {
    verifyKey: string[];
    delete: boolean;
}>;
export declare const deleteOptions: OptionTable<EntriesQuery & {
    prefix: boolean;
    allScopes: boolean;
    dryRun: boolean;
}>;
export {};
