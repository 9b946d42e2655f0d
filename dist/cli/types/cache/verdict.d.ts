/** How a lookup's end is worded. */
import type { RestoreOutcome } from '../report/report.ts';
import type { Cache } from './cache.ts';
import { type Candidate } from './lookup.ts';
export type Verdict = Pick<RestoreOutcome, 'status' | 'reason' | 'scope' | 'matchedKey' | 'base' | 'filesWritten' | 'explanation'>;
/** What was done with an entry, as the start of a sentence. */
export declare const deeds: {
    readonly restored: 'Restored';
    readonly lookedUp: 'Found, and by "lookup-only" did not download,';
    readonly warmed: 'Marked as used, and by "warm" did not download,';
};
/** Whether an exact hit leaves this job nothing to do. */
export declare const onlyWarms: ({ settings }: Cache) => boolean;
/** `key` is the entry's. */
export declare function verdictOn({ identity }: Cache, key: string, { address, want }: Candidate, deed: string): Verdict;
export declare function missVerdict({ identity, scopes }: Cache, passedOver: boolean): Verdict;
