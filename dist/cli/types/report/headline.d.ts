import type { InScope, RestoreOutcome, SaveOutcome } from './report.ts';
/** Both parts are raw: each renderer escapes them. */
export interface Headline {
    /** What happened, and to which cache: "Saved node_modules for main". */
    event: string;
    /** How much, or why: "15,670 files, 80 MB in 2.1 s". */
    detail?: string | undefined;
}
export declare function headlineText({ event, detail }: Headline): string;
/** " from main" or " for pull request 12", and nothing if the scope is not known. */
export declare function scopePhrase(preposition: 'from' | 'for', { branch, scope }: InScope): string;
/** Makes a sentence fit to follow a colon. */
export declare function asClause(sentence: string): string;
export declare function restoreHeadline(outcome: RestoreOutcome): Headline;
/** For `explain`, which says what a restore would do. */
export declare function explainHeadline(outcome: RestoreOutcome): Headline;
export declare function saveHeadline(outcome: SaveOutcome): Headline;
