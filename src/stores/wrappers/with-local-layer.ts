import { shortDigest } from '../../base/digest.ts';
import { messageOf } from '../../base/errors.ts';
import type { Call } from '../../network/call.ts';
import { lengthOf } from '../../network/http.ts';
import { formatName } from '../naming/names.ts';
import { scopeId } from '../naming/scope.ts';
import { type Address, type Blob, missingEntryError, type Store, type Upload } from '../store.ts';
import { LocalCopy, trimCopies } from './local-copies.ts';

interface LocalLayer {
  path: string;
  maxBytes: number;
  /** Tells this store's entries from those of others that use the same directory. */
  origin: string;
  onWarning(warning: string): void;
}

/**
 * Keeps what passes to and from a store in a directory, and reads from there when it can. Only bytes are kept: every
 * lookup still goes to the store, and what is read locally is verified like anything else. `store` is spread, so it
 * must be a plain object, such as `openStore` gives.
 */
export function withLocalLayer(store: Store, { path, maxBytes, origin, onWarning }: LocalLayer): Store {
  let usable = true;
  let hasGrown = false;
  /** The generations that the store's own lookups have shown. */
  const found = new Set<string>();
  const tryToWrite = async (write: () => Promise<void>): Promise<void> => {
    if (!usable) return;
    hasGrown = true;
    await write().catch((error: unknown) => {
      if (usable) onWarning(`No local copy is kept: ${messageOf(error)}. Mend that, or change "local-store".`);
      usable = false;
    });
  };
  const copyOf = ({ scope, version, name }: Address): Promise<LocalCopy> =>
    LocalCopy.open(path, shortDigest(JSON.stringify([origin, scopeId(scope), version, formatName(name)]), 32));

  async function open(address: Address, call: Call): Promise<Blob> {
    const copy = await copyOf(address);
    let remote: Promise<Blob> | undefined;
    // This uses the signal of `open`, not that of one read, because all reads share the result.
    const openRemote = (): Promise<Blob> => {
      remote ??= store.open(address, call);
      return remote;
    };
    // A base is opened without a lookup, and a local copy does not prove that other machines can still get it.
    if (copy.size !== undefined && !found.has(address.name.generation)) {
      const search = { scope: address.scope, prefix: formatName(address.name) };
      const isStored = (await store.find(address.version, [search], call)).length > 0;
      if (!isStored) throw missingEntryError();
    }
    const size = copy.size ?? (await openRemote()).size;
    const fits = size <= maxBytes;
    if (copy.size === undefined && fits) await tryToWrite(() => copy.setSize(size));
    let isCopySuspect = false;
    return {
      size,
      async read(offset, into, readCall) {
        if (readCall.bypassCopies && !isCopySuspect) {
          isCopySuspect = true;
          await copy.remove();
        }
        if (!isCopySuspect && (await copy.read(offset, into))) return;
        await (await openRemote()).read(offset, into, readCall);
        if (fits && !isCopySuspect) await tryToWrite(() => copy.add(offset, [into]));
      },
      close: async () => (await remote?.catch(() => undefined))?.close(),
    };
  }

  async function create(address: Address, call: Call): Promise<Upload> {
    const upload = await store.create(address, call);
    const copy = await copyOf(address);
    return {
      async write(part, attempt) {
        const start = part.number * store.partBytes;
        const fits = start + lengthOf(part.chunks) <= maxBytes;
        const copying = fits ? tryToWrite(() => copy.add(start, part.chunks)) : undefined;
        await upload.write(part, attempt).finally(() => copying);
      },
      async commit(size, attempt) {
        await upload.commit(size, attempt);
        await (size <= maxBytes ? tryToWrite(() => copy.setSize(size)) : copy.remove());
      },
      abort: (attempt) => copy.remove().then(() => upload.abort(attempt)),
    };
  }

  return {
    ...store,
    async find(version, searches, call) {
      const addresses = await store.find(version, searches, call);
      for (const { name } of addresses) found.add(name.generation);
      return addresses;
    },
    open,
    create,
    async close() {
      await store.close();
      if (hasGrown) await trimCopies(path, maxBytes);
    },
  };
}
