import { type ScannedItem } from '../pack/scan.ts';
import { type Patch } from './extents.ts';
/** Copies the patch's own bytes to `path`. Gives nothing if the file is no longer the one that it was made for. */
export declare function copyOwnBytes(file: ScannedItem, patch: Patch, path: string, signal: AbortSignal): Promise<ScannedItem | undefined>;
/** The file's item in the index, once its own bytes have their `position` in the stream. */
export declare function patchedItem(file: ScannedItem, { extents, digest }: Patch, position: number): ScannedItem;
