import type { Item } from '../../archive/format/item.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { ListedEntry } from '../../report/report.ts';
import { type StoreQuery } from '../../stores/browsing.ts';
export interface Contents {
    entry: ListedEntry;
    paths: string[];
    /** Includes the items of its bases. A stream has none. */
    items: Item[];
}
/** Reads an entry's indexes, and none of its content. It does not mark the entry used. */
export declare function readContents(query: StoreQuery, generation: string, context: Context, controls: Controls): Promise<Contents>;
