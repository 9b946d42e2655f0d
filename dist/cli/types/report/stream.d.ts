import type { PrunedOnSave } from './prune.ts';
import type { SaveOutcome } from './report.ts';
export type StreamReport = Pick<SaveOutcome, 'key' | 'store' | 'reason' | 'scope' | 'branch' | 'bytes' | 'bytesTransferred' | 'times' | 'warnings'>;
export interface PutReport extends StreamReport, Partial<PrunedOnSave> {
    /** `skipped`: the key has an entry, and `update` is `never`. */
    status: 'saved' | 'unchanged' | 'skipped';
}
export interface GetReport extends StreamReport {
    status: 'hit' | 'fallback' | 'miss';
    matchedKey?: string;
}
export declare function streamLine(report: PutReport | GetReport): string;
