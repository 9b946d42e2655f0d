import { type Scope } from '../scope.ts';
import type { Address } from '../store.ts';
export declare class S3Keys {
    /** What every key of the namespace starts with. */
    readonly root: string;
    constructor(prefix: string, namespace: string);
    folder(scope: Scope, version: string): string;
    entry({ scope, version, name }: Address): string;
    /** Within the scope, so that whoever may write an entry may write its pointer, and nobody else. */
    pointers(scope: Scope, version: string): string;
    /** An empty object that lists by age, where entries list by key. */
    pointer({ scope, version, name }: Address): string;
    entryOfPointer(pointer: string): string;
    /** An empty object whose time is the entry's last use. It lies outside the scopes, since every reader writes it. */
    markerOf(entry: string): string;
    /** The entry that a pointer or a marker is about. Any other key comes back as it is. */
    subjectOf(key: string): string;
    /** Gives nothing for a key that is no entry's. */
    parse(key: string): Address | undefined;
}
