import type { ScannedItem } from '../pack/scan.ts';
/**
 * Shows each piece of a file to `visit`, and gives the digest of the very bytes that it showed. Gives nothing if the
 * file cannot be read as it was scanned, or if `visit` says to stop.
 */
export declare function readPieces(scanned: ScannedItem, signal: AbortSignal, visit: (piece: Buffer, offset: number) => 'go-on' | 'stop'): Promise<string | undefined>;
