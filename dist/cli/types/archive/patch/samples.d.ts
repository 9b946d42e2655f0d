/** Tells from one segment of the base whether its neighbours are worth fetching. */
import type { ScannedItem } from '../pack/scan.ts';
/** Short ranges of the changed files, at even distances. */
export declare class Samples {
    private readonly samples;
    private readonly spacing;
    constructor(files: readonly ScannedItem[]);
    /** Whether the files seem to hold a good part of this content. */
    resemble(content: Buffer): boolean;
    private takeFrom;
}
