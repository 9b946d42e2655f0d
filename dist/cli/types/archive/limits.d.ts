/** A segment closes at about this many bytes of tar. A larger file is cut into pieces of exactly this size. */
export declare const segmentBytes: number;
export declare const segmentItems = 2000;
/** What a reader accepts: a full segment, and the headers of the item that filled it. */
export declare const maxSegmentBytes: number;
export declare const maxItems = 5000000;
export declare const maxNameBytes: number;
export declare const maxIndexBytes: number;
/** The least room that an index of this length takes in an entry, so that a small entry cannot cost much memory. */
export declare function leastIndexFrame(length: number): number;
/** A run of zeros is left as a hole when it fills a whole block of this size in a file of several pieces. */
export declare const holeBytes: number;
