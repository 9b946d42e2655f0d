import type { Writable } from 'node:stream';
import { unpackStream, type WriteBytes } from '../../archive/format/stream.ts';
import { messageOf } from '../../base/errors.ts';
import { formatBytes } from '../../base/units.ts';
import type { GetReport } from '../../report/stream.ts';
import { keyOf } from '../../stores/naming/names.ts';
import { describeScope } from '../../stores/naming/scope.ts';
import { topOf } from '../entry/chain.ts';
import { isEntryFault } from '../entry/entry.ts';
import { openEntry, tryEntries, wantedKeys } from '../entry/lookup.ts';
import { forgetDamage, noteDamage } from '../local-state.ts';
import type { Operation } from '../operation/operation.ts';
import { summarizeMatch, summarizeMiss } from '../restore/result.ts';
import { runStream, type StreamTask } from './stream.ts';

type GetSummary = Pick<GetReport, 'status' | 'reason' | 'scope' | 'branch' | 'matchedKey'>;

/** `sink` is left open, and its own error is thrown as it is. `onWritten` is given the bytes that it has taken. */
export async function getStream(
  task: StreamTask,
  sink: Writable,
  onWritten?: (bytes: Uint8Array) => void,
): Promise<GetReport> {
  let sinkError: Error | undefined;
  const onSinkError = (error: Error): void => {
    sinkError ??= error;
  };
  const write: WriteBytes = async (bytes) => {
    const error = await new Promise<Error | null | undefined>((resolve) => sink.write(bytes, resolve));
    if (!error) return onWritten?.(bytes);
    onSinkError(error);
    throw error;
  };
  sink.once('error', onSinkError);
  try {
    return await runStream('restore', task, (operation) => get(operation, write));
  } catch (error) {
    throw sinkError ?? error;
  } finally {
    // After a failed write the listener stays: a stream calls the write's callback first, and emits the error later.
    if (!sinkError) sink.off('error', onSinkError);
  }
}

async function get(operation: Operation, write: WriteBytes): Promise<GetSummary> {
  const { cache, call, warnings, meter, session } = operation;
  const { figures, advance } = meter;
  const wants = wantedKeys(cache.identity.key, cache.identity.restoreKeys);
  const { result, passedOver } = await tryEntries(operation, wants, {
    open: (address) => openEntry(operation, address),
    async use(found) {
      const entry = topOf(found.chain);
      meter.startOver(entry.index.segments.reduce((sum, { rawLength }) => sum + rawLength, 0));
      // The entry is marked first, or it could be pruned while a slow reader is still at it.
      await session.markUsed(found.chain);
      await meter.timed('transfer', () => unpackStream(entry, { signal: call.signal, write, advance }));
      forgetDamage(cache, found.address.name.generation);
      return summarizeMatch(cache, found, 'Wrote');
    },
    onError(error, { name, scope }) {
      call.signal.throwIfAborted();
      if (!isEntryFault(error)) throw error;
      noteDamage(cache, name.generation);
      const fault = `"${keyOf(name)}" of ${describeScope(scope)}: ${messageOf(error)}`;
      // What was written cannot be taken back, so no other entry can be tried.
      if (figures.bytes > 0) throw new Error(`only ${formatBytes(figures.bytes)} could be written of ${fault}`);
      warnings.push(`Passed over ${fault}.`);
    },
  });
  return (result ?? summarizeMiss(cache, passedOver.length > 0)) as GetSummary;
}
