/** Reads another key as if our template had made it, which tells what each part was without anything being recorded. */
/** A stretch of our own key. */
export interface Slot {
    text: string;
    /** What else may stand there: nothing, a digest of the same length, or any text. */
    room: 'fixed' | 'digest' | 'any';
}
/** The other key's text for each slot, such that the fewest differ. Nothing if it has another shape. */
export declare function alignKey(slots: readonly Slot[], other: string): string[] | undefined;
