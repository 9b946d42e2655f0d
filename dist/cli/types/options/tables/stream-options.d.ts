import type { OptionTable } from '../option.ts';
import type { CacheItemOptions } from '../parse-caches.ts';
import type { CacheSettings } from './cache-settings.ts';
declare const getFields: readonly ['key', 'restoreKeys', 'name', 'matrix', 'store', 'localStore', 'localMaxSize', 'scope', 'namespace', 'timeout', 'stallTimeout', 'signingKey', 'verifyKey', 'token'];
declare const putFields: readonly ["key", "restoreKeys", "name", "matrix", "store", "localStore", "localMaxSize", "scope", "namespace", "timeout", "stallTimeout", "signingKey", "verifyKey", "token", "update", "keep", "compression", "uploadChunkSize"];
export type StreamSettings = Pick<CacheSettings, (typeof putFields)[number]>;
export type GetOptions = Pick<CacheItemOptions, (typeof getFields)[number]> & {
    key: string;
};
export type PutOptions = Pick<CacheItemOptions, (typeof putFields)[number]> & {
    key: string;
};
export declare const getOptions: OptionTable<Pick<StreamSettings, (typeof getFields)[number]>>;
export declare const putOptions: OptionTable<StreamSettings>;
export {};
