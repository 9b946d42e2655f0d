import { Pool } from '../archive/pool.ts';
import { treeOf } from '../archive/tree.ts';
import { verifyArchive } from '../archive/verify.ts';
import type { Context } from '../context/context.ts';
import { messageOf } from '../errors.ts';
import type { VerifyReport } from '../report/report.ts';
import { listedEntry, withStore } from '../stores/browsing.ts';
import { openChain, topOf } from './chain.ts';
import type { Controls } from './controls.ts';
import { type ListQuery, startsWith } from './entries.ts';
import { isEntryFault, Reader } from './entry.ts';
import { readKeyring } from './signing.ts';

export interface VerifyQuery extends ListQuery {
  /** With these, an entry also has to be signed by one of them, unless it is a pull request's. */
  verifyKey?: string[] | undefined;
  /** Whether the entries that fail are deleted. */
  delete?: boolean | undefined;
}

/** Downloads each entry and checks all of it. Trouble with the store is thrown: it says nothing about an entry. */
export function verifyEntries(query: VerifyQuery, context: Context, controls: Controls = {}): Promise<VerifyReport> {
  const keyring = readKeyring(query, {}, controls.onSecret);
  return withStore(query, context, controls, async ({ store, call, label, namespace, listing }) => {
    const chosen = (await listing()).filter((entry) => startsWith(entry, query.key ?? '', store));
    const totalBytes = chosen.reduce((sum, { size }) => sum + size, 0);
    const entries: VerifyReport['entries'] = [];
    let bytes = 0;
    const moved = (count: number): void => {
      bytes += count;
      controls.onProgress?.({ name: label, phase: 'verify', files: 0, bytes, bytesTransferred: bytes, totalBytes });
    };
    const reader = new Reader(store, { ...call, moved }, namespace, keyring);
    const pool = new Pool();
    try {
      for (const stored of chosen) {
        try {
          const chain = await openChain((address) => reader.open(address), stored);
          treeOf(chain);
          await verifyArchive(topOf(chain), pool, call.signal);
          entries.push(listedEntry(stored));
        } catch (error) {
          if (!isEntryFault(error)) throw error;
          if (query.delete) await store.delete(stored, call);
          entries.push({ ...listedEntry(stored), fault: messageOf(error) });
        } finally {
          await reader.close();
        }
      }
    } finally {
      await pool.close();
    }
    return { store: label, entries, deleted: query.delete === true };
  });
}
