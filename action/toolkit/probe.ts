import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { environmentFor } from '../../src/base/child-environment.ts';
import { lazily } from '../../src/base/concurrency.ts';
import type { Cache } from '../../src/cache/cache.ts';
import type { Operation } from '../../src/cache/operation/operation.ts';
import { Http } from '../../src/network/http.ts';
import { retrying } from '../../src/network/retry.ts';
import { CacheService } from '../../src/stores/github/cache-service.ts';
import { lookupsOf, toolkitPaths } from './names.ts';

const compression = lazily(() => {
  const { stdout, stderr } = spawnSync('zstd', ['--quiet', '--version'], {
    env: environmentFor('tool', process.env),
    timeout: 5000,
    windowsHide: true,
  });
  return stdout?.length || stderr?.length ? 'zstd-without-long' : 'gzip';
});

/** The version that the toolkit would ask for on this machine. It exports no function for that. */
export function toolkitVersion(cache: Cache): string {
  const windowsOnly = cache.context.os === 'win32' && !cache.settings.enableCrossOsArchive ? ['windows-only'] : [];
  return hash('sha256', [...toolkitPaths(cache), compression(), ...windowsOnly, '1.0'].join('|'));
}

/** The key of the entry that the toolkit would find on the v2 service. Asking directly saves starting the toolkit. */
export async function probe({ cache, call, session }: Operation): Promise<string | undefined> {
  const { onSecret, retryPolicy } = session.options;
  const http = new Http(cache.context.env);
  const service = new CacheService(cache.context.env, http, onSecret);
  const version = toolkitVersion(cache);
  try {
    for (const keys of lookupsOf(cache)) {
      const found = await retrying((attempt) => service.lookUp(keys, version, attempt), call, retryPolicy);
      if (found) return found.key;
    }
    return undefined;
  } finally {
    http.close();
  }
}
