import type { EntriesReport, VerifyReport } from './report.ts';
export declare function entriesText({ store, entries }: EntriesReport): string[];
export declare function dependentsText({ dependents }: EntriesReport): string[];
export declare function verifyText({ store, entries, deleted }: VerifyReport): string[];
export declare function aligned(rows: string[][]): string[];
