import type { EntryIndex } from '../archive/entry-index.ts';
import { type Trailer, writeTrailer } from '../archive/trailer.ts';
import { troubleOf } from '../network/call.ts';
import { capitalsOf, newGeneration, stemOf, timeOf } from '../stores/names.ts';
import { PartWriter } from '../stores/part-writer.ts';
import type { Address, Store, Upload } from '../stores/store.ts';
import type { Label } from './entry.ts';
import type { Operation } from './operation.ts';
import { originOf } from './scopes.ts';
import { signEntry } from './signing.ts';

export interface Draft {
  key: string;
  family: string;
  /** Whether the job had failed. */
  failed: boolean;
  /** Generations that the new entry has to be newer than, whatever the clocks of their savers said. */
  after: string[];
}

export interface Published extends Trailer {
  address: Address;
}

type Contents = Omit<EntryIndex, 'label'>;

function addressFor({ cache }: Operation, store: Store, draft: Draft): Address {
  const { context, scopes, version } = cache;
  const time = Math.max(context.now(), ...draft.after.map((generation) => timeOf(generation) + 1));
  const name = {
    failed: draft.failed,
    stem: stemOf(draft.key, store.keyRoom),
    generation: newGeneration(time),
    family: draft.family.slice(0, 10),
    origin: originOf(context),
    base: '',
    capitals: capitalsOf(draft.key),
  };
  return { scope: scopes.own, version, name };
}

/** Streams one entry to the store. `fill` writes its segments; if it throws, nothing becomes visible. */
export async function publish(
  operation: Operation,
  draft: Draft,
  fill: (write: (frame: Uint8Array) => Promise<void>) => Promise<Contents>,
): Promise<Published> {
  const { call, cache } = operation;
  const store = await operation.store();
  let address = addressFor(operation, store, draft);
  const create = async (triesLeft: number): Promise<Upload> => {
    try {
      return await store.create(address, call);
    } catch (error) {
      // The name is ours alone, so what holds it is our own reservation, whose reply was lost.
      if (troubleOf(error) !== 'taken' || triesLeft === 0) throw error;
      address = addressFor(operation, store, draft);
      return create(triesLeft - 1);
    }
  };
  const upload = create(3);
  const writer = new PartWriter(store, upload, call);
  try {
    const contents = await fill((frame) => writer.write(frame));
    await upload;
    const { keyParts, paths } = cache.identity;
    const label: Label = { key: draft.key, keyParts, paths };
    const signer = cache.keyring?.signer;
    const trailer = await writeTrailer(
      { ...contents, label },
      signer && ((digest) => signEntry(signer, cache.namespace, address, digest)),
    );
    await writer.write(trailer.bytes);
    await writer.commit();
    return { ...trailer, address };
  } catch (error) {
    await writer.abort(error);
    throw error;
  }
}
