import { type Scope } from '../naming/scope.ts';
import type { Address } from '../store.ts';
export declare class S3Keys {
    /** What every key of the namespace starts with. */
    readonly root: string;
    constructor(prefix: string, namespace: string);
    folder(scope: Scope, version: string): string;
    entry({ scope, version, name }: Address): string;
    /** Pointers lie within the scope's folder, so that exactly those who may write an entry may write its pointer. */
    pointers(scope: Scope, version: string): string;
    pointer({ scope, version, name }: Address): string;
    entryOfPointer(pointer: string): string;
    /** Markers lie outside the scopes, because every reader writes them. */
    markerOf(entry: string): string;
    /** The entry that a pointer or a marker is about. Any other key comes back as it is. */
    subjectOf(key: string): string;
    /** Gives undefined for a key that is not an entry's. */
    parse(key: string): Address | undefined;
}
