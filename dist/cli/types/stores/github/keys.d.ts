import { type Scope } from '../naming/scope.ts';
import type { Address } from '../store.ts';
export declare function gitHubVersion(version: string): string;
export declare function isOwnVersion(version: string): boolean;
export declare function scopeOfRef(ref: string, origin: string, part: string): Scope | undefined;
export declare class GitHubKeys {
    /** What every key of the namespace starts with. */
    readonly prefix: string;
    constructor(namespace: string);
    /** The tag in a key shows which scope a match came from, and lets the next lookup leave that scope out. */
    withScopeTag({ kind, name, part }: Scope, text: string): string;
    of({ scope, name }: Address): string;
    /** Reads the address from a row of the REST API's listing. */
    parse(key: string, version: string, ref: string): Address | undefined;
}
