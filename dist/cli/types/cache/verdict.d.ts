/** How a lookup's end is worded. */
import type { RestoreOutcome } from '../report/report.ts';
import type { Cache } from './cache.ts';
import type { Label } from './entry.ts';
import { type Candidate } from './lookup.ts';
export type Verdict = Pick<RestoreOutcome, 'status' | 'reason' | 'scope' | 'matchedKey' | 'base' | 'explanation'>;
/** What was done with an entry, as the start of a sentence. */
export declare const deeds: {
    readonly restored: 'Restored';
    readonly lookedUp: 'Found, and by "lookup-only" did not download,';
    readonly warmed: 'Marked as used, and by "warm" did not download,';
};
/** Whether an exact hit leaves this job nothing to do. */
export declare const onlyWarms: ({ settings }: Cache) => boolean;
/** Whether an entry leaves out a folder that belonged to an inner cache, which this step does not have. */
export declare function lacksInnerFolder({ overlapping }: Cache, label: Label): boolean;
/** An entry that a lookup found, as far as it is known. */
export interface Found extends Candidate {
    key: string;
    label?: Label | undefined;
    /** Whether a newer entry under the same key, in the same scope, was passed over. */
    isOutdated?: boolean;
}
export declare function isExactHit(cache: Cache, found: Found): boolean;
export declare function verdictOn(cache: Cache, found: Found, deed: string): Verdict;
/** Applies the options that judge a finished restore, whichever engine did it. */
export declare function judgeRestore({ settings }: Cache, outcome: RestoreOutcome): RestoreOutcome;
export declare function missVerdict({ identity, scopes }: Cache, passedOver: boolean): Verdict;
