/** Splits another key into the fields of ours. That shows which field differs, though entries do not record fields. */
/** One field of our own key: fixed text, or the value of one expression. */
export interface KeyField {
    text: string;
    /** What the other key may have here: only the same text, a digest of the same length, or any text. */
    accepts: 'fixed' | 'digest' | 'any';
}
/** The other key's text for each field, chosen so that the fewest differ. Undefined if it has another shape. */
export declare function alignKey(fields: readonly KeyField[], other: string): string[] | undefined;
