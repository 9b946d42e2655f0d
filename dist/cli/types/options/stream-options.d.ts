import type { CacheSettings } from './cache-settings.ts';
import type { OptionTable } from './option.ts';
import type { CacheItemOptions } from './parse-caches.ts';
declare const shared: readonly ['key', 'restoreKeys', 'name', 'matrix', 'store', 'localStore', 'localMaxSize', 'scope', 'namespace', 'timeout', 'stallTimeout', 'signingKey', 'verifyKey', 'token'];
declare const ofPut: readonly ["key", "restoreKeys", "name", "matrix", "store", "localStore", "localMaxSize", "scope", "namespace", "timeout", "stallTimeout", "signingKey", "verifyKey", "token", "update", "keep", "compression", "uploadChunkSize"];
export type StreamSettings = Pick<CacheSettings, (typeof ofPut)[number]>;
export type GetOptions = Pick<CacheItemOptions, (typeof shared)[number]> & {
    key: string;
};
export type PutOptions = Pick<CacheItemOptions, (typeof ofPut)[number]> & {
    key: string;
};
export declare const getOptions: OptionTable<Pick<StreamSettings, (typeof shared)[number]>>;
export declare const putOptions: OptionTable<StreamSettings>;
export {};
