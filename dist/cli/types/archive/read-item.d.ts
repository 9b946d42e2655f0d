import { type Archive } from './archive.ts';
import type { Item } from './item.ts';
/** One file's bytes, verified, in memory. `archive` is the entry that holds them. */
export declare function readItem(file: Item, { index, source }: Archive): Promise<Buffer>;
