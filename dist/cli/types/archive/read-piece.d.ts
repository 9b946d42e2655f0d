import { type Source } from './scan.ts';
/** One piece of a file: all of it, unless it is larger than a segment. */
export interface Piece extends Pick<Source, 'path' | 'size' | 'changed' | 'inode'> {
    /** Where the piece starts in the file. */
    offset: number;
}
export declare const changedMeanwhile = "it kept changing while it was being read";
export declare function pieceLength({ size, offset }: Pick<Piece, 'size' | 'offset'>): number;
/** A second write within the same tick would leave ctime as it is, so let the tick of the newest write pass. */
export declare function awaitTick(pieces: readonly Pick<Piece, 'changed'>[]): void;
/** Fills `buffer` from `at`. Returns why not, if the file cannot be read or is no longer the one that was scanned. */
export declare function readPiece(piece: Piece, buffer: Buffer, at: number): string | undefined;
