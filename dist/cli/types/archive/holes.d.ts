/** The ranges of a piece that are worth writing. It goes by the bytes: file systems misreport their holes. */
export declare function denseRanges(piece: Uint8Array): [start: number, end: number][];
