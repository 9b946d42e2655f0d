import { isDeepStrictEqual } from 'node:util';
import { type Chunks, packStream, piecesOf } from '../../archive/format/stream.ts';
import type { PutReport } from '../../report/stream.ts';
import { reportScope, sameScope } from '../../stores/naming/scope.ts';
import { topOf } from '../entry/chain.ts';
import { isSameKey } from '../entry/lookup.ts';
import type { Operation } from '../operation/operation.ts';
import { SavePruner } from '../save/prune-on-save.ts';
import { publish } from '../save/publish.ts';
import { StartingEntries } from '../save/starting-entry.ts';
import { runStream, type StreamTask } from './stream.ts';

type PutSummary = Pick<PutReport, 'status' | 'reason' | 'scope' | 'branch' | 'pruned' | 'notices'>;

export function putStream(task: StreamTask, source: Chunks): Promise<PutReport> {
  return runStream('save', task, (operation) => put(operation, source));
}

/** Unlike a save, a put makes no claim: the loser would drop its stream although the winner may still fail. */
async function put(operation: Operation, source: Chunks): Promise<PutSummary> {
  const { cache, call } = operation;
  const { advance } = operation.meter;
  const { settings, identity, scopes } = cache;
  const { key, family } = identity;
  const starts = new StartingEntries(operation);
  const underKey = await starts.firstUnder(key);
  const chain = underKey && (await starts.usable(underKey));
  const present = chain && isSameKey(topOf(chain).label.key, key) ? topOf(chain) : undefined;
  const where = present && reportScope(present.address.scope);
  // Another scope's entry is not enough: this run's later jobs have to get this run's bytes.
  if (present && settings.update === 'never' && sameScope(present.address.scope, scopes.own)) {
    // The input is read to its end, because a producer fails if its pipe closes early.
    for await (const piece of piecesOf(source, call.signal)) advance(0, piece.length);
    const reason = 'The key has an entry already, so the input was dropped. "update: on-change" would replace it.';
    return { status: 'skipped', reason, ...where };
  }

  const pruner = new SavePruner(operation, starts.damaged);
  const unchanged = new Error('the stream is stored already');
  const after = underKey ? [...starts.damaged, underKey.name.generation] : [...starts.damaged];
  const draft = { key, family, failed: false, after };
  try {
    const layer = await operation.meter.timed('transfer', () =>
      publish(operation, draft, undefined, async (write) => {
        const segments = await packStream(source, settings.compression, { signal: call.signal, write, advance });
        if (isDeepStrictEqual(segments, present?.index.segments)) throw unchanged;
        // The listing for `keep` starts only now: the stream may have taken minutes, and an earlier one would be stale.
        pruner.begin(identity, underKey, false);
        return { segments, items: [], removed: [] };
      }),
    );
    pruner.addSaved([layer]);
  } catch (error) {
    if (error !== unchanged) throw error;
    return { status: 'unchanged', reason: "The key's entry has the same bytes, and stays.", ...where };
  }
  const own = reportScope(scopes.own);
  return { status: 'saved', reason: `Stored the stream for ${own.scope}.`, ...own, ...(await pruner.finish()) };
}
