/** Explanations for the toolkit's entries, which have a key, a ref and a version, and no label. */
import type { Cache } from '../../src/cache/cache.ts';
import { whyUnlisted } from '../../src/cache/explain/gather.ts';
import { explanationOf, nearestOf } from '../../src/cache/explain/nearest.ts';
import type { SeenEntry } from '../../src/cache/explain/seen-entry.ts';
import type { Call } from '../../src/network/call.ts';
import { GitHubClient } from '../../src/platforms/github/client.ts';
import type { Explanation } from '../../src/report/explanation.ts';
import { isOwnVersion, scopeOfRef } from '../../src/stores/github/keys.ts';
import { listRecentlyUsed } from '../../src/stores/github/listing.ts';
import { originOf } from '../../src/stores/naming/scope.ts';
import { readMatch } from './names.ts';
import { toolkitVersion } from './probe.ts';

const pathsNote = ', with its lines in another order or spelling, or on a machine that differs in having zstd';

export async function explainMiss(cache: Cache, call: Call): Promise<Explanation> {
  const { context, settings, scopes } = cache;
  let client: GitHubClient | undefined;
  try {
    client = new GitHubClient(context, { token: settings.token });
    const { rows, complete } = await listRecentlyUsed(client, '', call);
    const seenEntries = rows.flatMap(({ key, version, ref }): SeenEntry | [] => {
      const scope = scopeOfRef(ref, originOf(context), scopes.own.part);
      if (!scope || isOwnVersion(version)) return [];
      const samePaths = version === toolkitVersion(cache);
      return { ...readMatch(key, cache), scope, samePaths, pathsNote, sameFamily: false };
    });
    const limit = complete ? undefined : 'The store holds more entries than were looked at.';
    return explanationOf(cache, nearestOf(cache, seenEntries), limit);
  } catch (error) {
    call.signal.throwIfAborted();
    return { causes: [], limit: whyUnlisted(error, 'Other entries') };
  } finally {
    client?.close();
  }
}
