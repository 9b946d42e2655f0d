import type { EntriesReport, RestoreReport, SaveReport, VerifyReport } from './report.ts';
/** Lines that are safe to print as they are. Warnings are left to the front: see `warningsOf`. */
export declare function restoreText(report: RestoreReport): string[];
export declare function explainText(report: RestoreReport): string[];
export declare function saveText(report: SaveReport): string[];
export declare function entriesText({ store, entries }: EntriesReport): string[];
export declare function dependentsText({ dependents }: EntriesReport): string[];
export declare function verifyText({ store, entries, deleted }: VerifyReport): string[];
export declare function aligned(rows: string[][]): string[];
