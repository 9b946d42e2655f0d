import type { Identity } from '../../keys/identity.ts';
import type { Cause } from '../../report/explanation.ts';
import type { SeenEntry } from './seen-entry.ts';
export declare const quote: (text: string) => string;
/** `a, b and c`. */
export declare function formatList(texts: readonly string[], last?: 'and' | 'or'): string;
/** Splits a key into words and the separators between them. Joined, they give the key again. */
export declare const wordsOf: (key: string) => string[];
export declare function variableCause(name: string): Cause;
/** `shown` is the other key, as far as it may be shown. */
export declare function compareKeys(identity: Identity, { key, label }: SeenEntry): {
    shown?: string;
    causes: Cause[];
};
