import type { Scope } from '../../stores/scope.ts';
import type { Address } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Label } from '../entry.ts';
/** What is known of an entry that a cache might have had. */
export interface Sighting {
    key: string;
    /** Absent if the store does not tell, which it may only for a scope that the run reads. */
    scope?: Scope | undefined;
    samePaths: boolean;
    /** What else than `path` may have filed it elsewhere, as the end of a sentence. */
    pathsNote?: string;
    sameFamily: boolean;
    failed: boolean;
    created?: number;
    /** Whether the lookup came upon it. */
    found?: boolean;
    /** Why it was passed over, as a clause. */
    fault?: string | undefined;
    /** Whether the lookup took it although it is filed, or named, as release 1.0.0 did it. */
    isFormer?: boolean;
    lacksInnerFolder?: boolean;
    label?: Pick<Label, 'keyParts' | 'paths' | 'folder' | 'incomplete'>;
}
export declare function sightingOf({ identity, version }: Cache, address: Address, keyRoom: number): Sighting;
/** Whoever could write the store wrote the label, so one of the wrong shape is left out. */
export declare function withLabel(sighting: Sighting, { key, keyParts, paths, folder, incomplete }: Label): Sighting;
