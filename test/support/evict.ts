import { withStore } from '../../src/stores/browsing.ts';
import { Machine, type Site } from './machine.ts';

/** Takes a key's entries out as a store's own expiry would, whatever rests on them. */
export function evict(site: Site, key: string): Promise<void> {
  return withStore(site.options, new Machine(site).context, {}, async ({ store, call, listNewestFirst: listing }) => {
    for (const entry of await listing()) if (entry.name.stem === key) await store.delete(entry, call);
  });
}
