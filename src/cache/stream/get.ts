import type { Writable } from 'node:stream';
import { unpackStream, type WriteBytes } from '../../archive/format/stream.ts';
import { messageOf } from '../../base/errors.ts';
import { formatBytes } from '../../base/units.ts';
import type { GetReport } from '../../report/stream.ts';
import { keyOf } from '../../stores/naming/names.ts';
import { describeScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import { topOf } from '../entry/chain.ts';
import { forgetDamage, noteDamage } from '../entry/damage.ts';
import { isEntryFault } from '../entry/entry.ts';
import { candidates, matchesKey, replaces, wantedKeys } from '../entry/lookup.ts';
import type { Operation } from '../operation.ts';
import { summarizeMatch, summarizeMiss } from '../restore/result.ts';
import { runStream, type StreamTask } from './stream.ts';

type Verdict = Pick<GetReport, 'status' | 'reason' | 'scope' | 'matchedKey'>;

/** `sink` is left open, and its own error is thrown as it is. `onWritten` is given the bytes that it has taken. */
export async function getStream(
  task: Omit<StreamTask, 'phase'>,
  sink: Writable,
  onWritten?: (bytes: Uint8Array) => void,
): Promise<GetReport> {
  let refusal: Error | undefined;
  const heard = (error: Error): void => {
    refusal ??= error;
  };
  const write: WriteBytes = async (bytes) => {
    const error = await new Promise<Error | null | undefined>((resolve) => sink.write(bytes, resolve));
    if (!error) return onWritten?.(bytes);
    heard(error);
    throw error;
  };
  sink.once('error', heard);
  try {
    return await runStream({ ...task, phase: 'restore' }, (operation) => get(operation, write));
  } catch (error) {
    throw refusal ?? error;
  } finally {
    // A stream tells the write's callback first, and emits the error later.
    if (!refusal) sink.off('error', heard);
  }
}

async function get(operation: Operation, write: WriteBytes): Promise<Verdict> {
  const { cache, call, warnings, figures, advance } = operation;
  const passedOver: Address[] = [];
  for await (const candidate of candidates(operation, wantedKeys(cache.identity.key, cache.identity.restoreKeys))) {
    const { name, scope } = candidate.address;
    if (passedOver.some((other) => other.name.generation === name.generation)) continue;
    try {
      const chain = await operation.open(candidate.address);
      const entry = topOf(chain);
      if (!matchesKey(entry.label.key, candidate.want)) continue;
      operation.startOver(entry.index.segments.reduce((sum, { rawLength }) => sum + rawLength, 0));
      // Before, as a slow reader would leave the entry open to pruning.
      await operation.markUsed(chain);
      await operation.timed('transfer', () => unpackStream(entry, { signal: call.signal, write, advance }));
      forgetDamage(cache, name.generation);
      const isOutdated = passedOver.some((newer) => replaces(newer, candidate.address));
      return summarizeMatch(cache, { ...candidate, key: entry.label.key, isOutdated }, 'Wrote') as Verdict;
    } catch (error) {
      call.signal.throwIfAborted();
      if (!isEntryFault(error)) throw error;
      noteDamage(cache, name.generation);
      const fault = `"${keyOf(name)}" of ${describeScope(scope)}: ${messageOf(error)}`;
      // What was written cannot be taken back, so no other entry can stand in.
      if (figures.bytes > 0) throw new Error(`only ${formatBytes(figures.bytes)} could be written of ${fault}`);
      warnings.push(`Passed over ${fault}.`);
      passedOver.push(candidate.address);
    }
  }
  return summarizeMiss(cache, passedOver.length > 0) as Verdict;
}
