import type { Usage } from '../report/prune.ts';
import type { Stored } from '../stores/store.ts';
export declare function usageOf(entries: readonly Stored[], gone: ReadonlySet<Stored>): Usage;
