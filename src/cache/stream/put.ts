import { isDeepStrictEqual } from 'node:util';
import { type Chunks, packStream, piecesOf } from '../../archive/format/stream.ts';
import type { PutReport } from '../../report/stream.ts';
import { describeScope, sameScope } from '../../stores/naming/scope.ts';
import { topOf } from '../entry/chain.ts';
import { matchesKey } from '../entry/lookup.ts';
import type { Operation } from '../operation.ts';
import { publish } from '../save/publish.ts';
import { StartingEntries } from '../save/starting-entry.ts';
import { SavePruner } from '../save/tidy.ts';
import { runStream, type StreamTask } from './stream.ts';

type Verdict = Pick<PutReport, 'status' | 'reason' | 'scope' | 'pruned' | 'notices'>;

export function putStream(task: Omit<StreamTask, 'phase'>, source: Chunks): Promise<PutReport> {
  return runStream({ ...task, phase: 'save' }, (operation) => put(operation, source));
}

/** No claim is made: whoever lost one would drop its stream on the word of a job that may yet fail. */
async function put(operation: Operation, source: Chunks): Promise<Verdict> {
  const { cache, call, advance } = operation;
  const { settings, identity, scopes } = cache;
  const { key, family } = identity;
  const starts = new StartingEntries(operation);
  const underKey = await starts.firstUnder(key);
  const chain = underKey && (await starts.usable(underKey));
  const present = chain && matchesKey(topOf(chain).label.key, { text: key, exact: true }) ? topOf(chain) : undefined;
  const where = present && { scope: describeScope(present.address.scope) };
  // Another scope's entry does not settle it: this run's later jobs have to get this run's bytes.
  if (present && settings.update === 'never' && sameScope(present.address.scope, scopes.own)) {
    // A producer whose pipe closes early fails.
    for await (const piece of piecesOf(source, call.signal)) advance(0, piece.length);
    const reason = 'The key has an entry already, so the input was dropped. "update: on-change" would replace it.';
    return { status: 'skipped', reason, ...where };
  }

  const tidier = new SavePruner(operation, starts.damaged);
  const same = new Error('the stream is stored already');
  const draft = {
    key,
    family,
    failed: false,
    after: [...starts.damaged, ...(underKey ? [underKey.name.generation] : [])],
  };
  try {
    const layer = await operation.timed('transfer', () =>
      publish(operation, draft, undefined, async (write) => {
        const segments = await packStream(source, settings.compression, { signal: call.signal, write, advance });
        if (isDeepStrictEqual(segments, present?.index.segments)) throw same;
        // Not sooner: the stream may have taken minutes, and `keep` goes by this listing.
        tidier.begin(identity, underKey, false);
        return { segments, items: [], removed: [] };
      }),
    );
    tidier.confirm([layer]);
  } catch (error) {
    if (error !== same) throw error;
    return { status: 'unchanged', reason: "The key's entry has the same bytes, and stays.", ...where };
  }
  const scope = describeScope(scopes.own);
  return {
    status: 'saved',
    reason: `Stored the stream for ${scope}.`,
    scope,
    ...(await tidier.finish()),
  };
}
