import type { Item } from '../../archive/format/item.ts';
import { treeOf } from '../../archive/format/tree.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { ConfigurationError, messageOf } from '../../base/errors.ts';
import { quoted } from '../../options/nearest.ts';
import type { ListedEntry } from '../../report/report.ts';
import { type StoreQuery, toListedEntry, withStore } from '../../stores/browsing.ts';
import { openChain, topOf } from '../entry/chain.ts';
import { EntryReader, isEntryFault } from '../entry/entry.ts';

export interface Contents {
  entry: ListedEntry;
  paths: string[];
  /** Includes the items of its bases. A stream has none. */
  items: Item[];
}

/** Reads an entry's indexes, and none of its content. It does not mark the entry used. */
export function readContents(
  query: StoreQuery,
  generation: string,
  context: Context,
  controls: Controls,
): Promise<Contents> {
  return withStore(query, context, controls, async ({ store, call, location, namespace, listNewestFirst: listing }) => {
    if (location.kind === 'github') {
      throw new ConfigurationError(
        'The files of an entry on the github store cannot be shown: only an action may open one, and that marks it used.',
      );
    }
    const stored = (await listing()).find(({ name }) => name.generation === generation);
    if (!stored)
      throw new ConfigurationError(`No entry has the generation ${quoted(generation)}. Give one from a listing.`);
    const reader = new EntryReader(store, call, namespace, undefined);
    try {
      const chain = await openChain((address) => reader.open(address), stored);
      return { entry: toListedEntry(stored), paths: topOf(chain).label.paths, items: treeOf(chain).items };
    } catch (error) {
      throw isEntryFault(error) ? new Error(`The entry cannot be used: ${messageOf(error)}.`) : error;
    } finally {
      await reader.close();
    }
  });
}
