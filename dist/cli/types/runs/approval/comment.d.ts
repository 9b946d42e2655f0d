import type { Decision } from './tally.ts';
/** A comment is a vote if its own text starts with one. In doubt it is no approval. */
export declare function readComment(body: string): {
    decision: Decision;
    comment: string;
} | undefined;
