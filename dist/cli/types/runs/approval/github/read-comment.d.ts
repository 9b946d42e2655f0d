import type { Decision } from '../tally.ts';
/** An approval is a first line with the word alone. A rejection only has to start with its word, and not be a question. */
export declare function readComment(body: string): {
    decision: Decision;
    comment: string;
} | undefined;
/** Whether the comment's writer may believe that it is an approval, although it does not count as one. */
export declare function isNearMiss(body: string): boolean;
