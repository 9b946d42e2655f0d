import type { Item } from '../archive/item.ts';
import type { Context } from '../context/context.ts';
import type { ListedEntry } from '../report/report.ts';
import { type StoreQuery } from '../stores/browsing.ts';
import type { Controls } from './controls.ts';
export interface Contents {
    entry: ListedEntry;
    paths: string[];
    /** With those of what it rests on. A stream has none. */
    items: Item[];
}
/** Reads an entry's indexes, and none of its content. It does not mark the entry used. */
export declare function readContents(query: StoreQuery, generation: string, context: Context, controls: Controls): Promise<Contents>;
