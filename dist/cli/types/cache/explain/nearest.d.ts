import type { Explanation } from '../../report/explanation.ts';
import type { Cache } from '../cache.ts';
import type { SeenEntry } from './seen-entry.ts';
export declare const isReadable: (cache: Cache, seen: SeenEntry) => boolean;
export declare function nearestOf<T extends SeenEntry>(cache: Cache, seenEntries: readonly T[]): T | undefined;
export declare function explanationOf(cache: Cache, nearest: SeenEntry | undefined, limit?: string): Explanation;
