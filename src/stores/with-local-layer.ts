import { messageOf } from '../errors.ts';
import type { Call } from '../network/call.ts';
import { lengthOf } from '../network/http.ts';
import { shortDigest } from './escape.ts';
import { LocalCopy, trimCopies } from './local-copies.ts';
import { formatName } from './names.ts';
import { scopeId } from './scope.ts';
import type { Address, Blob, Store, Upload } from './store.ts';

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
    const size = copy.size ?? (await connect()).size;
    const fits = size <= maxBytes;
    if (copy.size === undefined && fits) await keep(() => copy.setSize(size));
    let suspect = false;
    return {
      size,
      async read(offset, into, reading) {
        if (reading.afresh && !suspect) {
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
    open,
    create,
    async close() {
      await store.close();
      if (grown) await trimCopies(path, maxBytes);
    },
  };
}
