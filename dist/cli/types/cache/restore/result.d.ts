/** Decides whether a restore is a hit, a fallback or a miss, and words the reason. */
import type { RestoreOutcome } from '../../report/report.ts';
import type { Cache } from '../cache.ts';
import type { Label } from '../entry/entry.ts';
import { type FoundEntry } from '../entry/lookup.ts';
type SummaryField = 'status' | 'reason' | 'scope' | 'branch' | 'matchedKey' | 'notDownloaded' | 'base' | 'filesWritten' | 'explanation';
export type RestoreSummary = Pick<RestoreOutcome, SummaryField>;
/** What was done with an entry, as the start of a sentence. */
export declare const verbs: {
    readonly restored: 'Restored';
    readonly 'lookup-only': 'Found, and by "lookup-only" did not download,';
    readonly warm: 'Marked as used, and by "warm" did not download,';
};
/** Whether an exact hit leaves this job nothing to do. */
export declare const onlyWarms: ({ settings }: Cache) => boolean;
/** Whether an entry leaves out a folder that belonged to an inner cache, which this step does not have. */
export declare function lacksInnerFolder({ overlapping }: Cache, label: Label): boolean;
export declare function isExactHit(cache: Cache, found: FoundEntry): boolean;
export declare function summarizeMatch(cache: Cache, found: FoundEntry, verb: string): RestoreSummary;
/** Applies `fail-on-cache-miss`, and the rule that an empty option rules out a hit. Both engines use it. */
export declare function applyResultOptions({ settings }: Cache, outcome: RestoreOutcome): RestoreOutcome;
export declare function summarizeMiss({ identity, scopes }: Cache, passedOver: boolean): RestoreSummary;
export {};
