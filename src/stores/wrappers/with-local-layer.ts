import { shortDigest } from '../../base/digest.ts';
import { messageOf } from '../../base/errors.ts';
import { type Call, ServiceError } from '../../network/call.ts';
import { lengthOf } from '../../network/http.ts';
import { formatName } from '../naming/names.ts';
import { scopeId } from '../naming/scope.ts';
import type { Address, Blob, Store, Upload } from '../store.ts';
import { LocalCopy, trimCopies } from './local-copies.ts';

export interface LocalLayer {
  path: string;
  maxBytes: number;
  /** Tells this store's entries from those of others that use the same directory. */
  origin: string;
  onWarning(warning: string): void;
}

/**
 * Keeps what passes to and from a store in a directory, and reads from there when it can. Only bytes are kept: every
 * lookup still goes to the store, and what is read locally is verified like anything else. `store` is a plain object.
 */
export function withLocalLayer(store: Store, { path, maxBytes, origin, onWarning }: LocalLayer): Store {
  let usable = true;
  let grown = false;
  /** The generations that the store's own lookups have shown. */
  const found = new Set<string>();
  const keep = async (write: () => Promise<void>): Promise<void> => {
    if (!usable) return;
    grown = true;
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
    // Not on one read's signal: the others share the result.
    const connect = (): Promise<Blob> => {
      remote ??= store.open(address, call);
      return remote;
    };
    // A base is opened without a lookup, and a copy of it says nothing of whether other machines can get it.
    if (copy.size !== undefined && !found.has(address.name.generation)) {
      const search = { scope: address.scope, prefix: formatName(address.name) };
      const isStored = (await store.find(address.version, [search], call)).length > 0;
      if (!isStored) throw new ServiceError('missing', 'it is no longer in the store');
    }
    const size = copy.size ?? (await connect()).size;
    const fits = size <= maxBytes;
    if (copy.size === undefined && fits) await keep(() => copy.setSize(size));
    let suspect = false;
    return {
      size,
      async read(offset, into, reading) {
        if (reading.bypassCopies && !suspect) {
          suspect = true;
          await copy.remove();
        }
        if (!suspect && (await copy.read(offset, into))) return;
        await (await connect()).read(offset, into, reading);
        if (fits && !suspect) await keep(() => copy.add(offset, [into]));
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
        const kept = start + lengthOf(part.chunks) <= maxBytes && keep(() => copy.add(start, part.chunks));
        await upload.write(part, attempt).finally(() => kept);
      },
      async commit(size, attempt) {
        await upload.commit(size, attempt);
        await (size <= maxBytes ? keep(() => copy.setSize(size)) : copy.remove());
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
      if (grown) await trimCopies(path, maxBytes);
    },
  };
}
