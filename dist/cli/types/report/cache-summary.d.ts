import type { RestoreOutcome, SaveOutcome } from './report.ts';
/**
 * A row for each cache, then the warnings, then the details, folded.
 * It is one block of HTML without a blank line, inside which no Markdown is read.
 */
export declare function cacheSummary(restores: readonly RestoreOutcome[], saves: readonly SaveOutcome[]): string;
