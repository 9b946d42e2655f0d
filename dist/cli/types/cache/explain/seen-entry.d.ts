import type { Scope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Label } from '../entry/entry.ts';
/** What is known about an entry that may explain a miss: from its name, and perhaps from its label. */
export interface SeenEntry {
    key: string;
    /** Absent if the store does not tell. The entry is then in a scope that the run reads. */
    scope?: Scope | undefined;
    samePaths: boolean;
    /** What besides `path` may have given it another version, as the end of a sentence. */
    pathsNote?: string;
    sameFamily: boolean;
    failed: boolean;
    created?: number;
    /** Whether the lookup found it. */
    found?: boolean;
    /** Why the lookup passed it over. */
    error?: unknown;
    /** Whether the lookup found it under the version or the key of release 1.0.0. */
    isFormer?: boolean;
    lacksInnerFolder?: boolean;
    label?: Pick<Label, 'keyParts' | 'paths' | 'folder' | 'incomplete'>;
}
export declare function seenEntryOf({ identity, version }: Cache, address: Address, maxKeyLength: number): SeenEntry;
/** A label is untrusted input, so one of the wrong shape is ignored. */
export declare function withLabel(seen: SeenEntry, { key, keyParts, paths, folder, incomplete }: Label): SeenEntry;
