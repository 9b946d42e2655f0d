import type { WorkerPool } from '../archive/workers/pool.ts';
import { type Selection } from '../paths/selection.ts';
import { GitStatCache } from '../platforms/git/stat-cache.ts';
import { Source } from './source.ts';
export interface FoundSources {
    sources: Source[];
    /** Lists what lies in the tracked folders of the sources' clones, and is not tracked itself. */
    untracked(): string[];
}
/** One finder serves all the caches of a step, so that they share one object for each source. */
export declare class SourceFinder {
    readonly indexes: Map<string, GitStatCache>;
    /** Each source that any search has found, once. */
    readonly all: Source[];
    /** Those of earlier searches, by path. */
    private readonly earlier;
    private readonly pool;
    private readonly isCached;
    /** Without git, everything counts as a source except the paths for which `isCached` holds. */
    constructor(pool: WorkerPool, isCached: (path: string) => boolean);
    /** The same tree gives the same order each time. */
    find(selection: Selection): Promise<FoundSources>;
    private visitAll;
    private list;
    /** `allStats` has an element for each candidate. */
    private visit;
    /** A `.git` that tracks nothing, as after a bare `git init`, tells nothing about the sources. */
    private enterClone;
    /** Gives the object that an earlier search has made for the same path, if there is one. */
    private shared;
}
