/** Sums up the bytes in a store before and after pruning, by scope and by cache. */
import type { Usage } from '../report/prune.ts';
import type { StoredEntry } from '../stores/store.ts';
export declare function usageOf(entries: readonly StoredEntry[], gone: ReadonlySet<StoredEntry>): Usage;
