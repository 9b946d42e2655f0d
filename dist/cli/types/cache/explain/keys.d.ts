import type { Identity } from '../../keys/identity.ts';
import type { Cause } from '../../report/explanation.ts';
import type { Sighting } from './sighting.ts';
/** `a, b and c`. */
export declare function listed(texts: readonly string[], last?: 'and' | 'or'): string;
/** Words and the marks between them, which join to the key again. */
export declare const wordsOf: (key: string) => string[];
/** `shown` is the other key, as far as it may be shown. */
export declare function compareKeys(identity: Identity, { key, label }: Sighting): {
    shown?: string;
    causes: Cause[];
};
