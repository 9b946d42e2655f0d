import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onBranches } from '../../src/prune/authority.ts';
import { planPrune } from '../../src/prune/plan.ts';
import { GitHubKeys, gitHubVersion } from '../../src/stores/github/keys.ts';
import { newGeneration } from '../../src/stores/naming/names.ts';
import { originOf, pullNumberOf, pullScope, scopeFor } from '../../src/stores/naming/scope.ts';
import type { StoredEntry } from '../../src/stores/store.ts';
import { startGitHub } from '../../test/stand-ins/github/index.ts';
import { type Bench, BenchError, type Finding, projectRoot, type Row } from '../bench.ts';
import { median } from '../measure.ts';

const DAY = 86_400_000;
const origin = originOf({ repository: 'github.com/octo/app' });

/** 50 families over 20 days: a tenth are full entries of main, and the rest are pull requests' deltas on those. */
function listing(count: number): StoredEntry[] {
  const entries: StoredEntry[] = [];
  for (let at = 0; at < count; at++) {
    const base = at % 10 === 0 ? undefined : entries[at - (at % 10)];
    const time = Date.now() - 20 * DAY * (1 - at / count);
    const family = String(Math.floor(at / 10) % 50).padStart(10, '0');
    const name = { failed: at % 97 === 0, stem: `npm-${at}`, generation: newGeneration(time), family, origin };
    entries.push({
      scope: base ? pullScope(1 + Math.floor(at / 250) * 5 + (at % 5), origin) : scopeFor('branch', 'main'),
      version: '0123456789abcdef',
      name: { ...name, base: base?.name.generation ?? '', capitals: '0' },
      size: base ? 5e6 : 250e6,
      lastUsed: time,
    });
  }
  // A store lists in no useful order.
  return entries.map((_, at) => entries[(at * 7919) % count] as StoredEntry);
}

function planning({ rounds }: Bench): Finding {
  const secondsFor = (count: number): number => {
    const entries = listing(count);
    const times = Array.from({ length: rounds }, () => {
      const start = performance.now();
      const { toDelete } = planPrune(
        entries,
        { maxAge: 14 * DAY, maxSize: count * 2e6 },
        {
          now: Date.now(),
          isDefault: onBranches(['main']),
          scopeStateOf: ({ scope }) => (pullNumberOf(scope) % 3 === 0 ? 'closed-pull-request' : 'live'),
        },
      );
      const seconds = (performance.now() - start) / 1000;
      if (new Set(toDelete.map(({ cause }) => cause)).size < 4) throw new BenchError('The plan left a rule unused.');
      return seconds;
    });
    return median(times);
  };
  const [large, small] = [secondsFor(100_000), secondsFor(10_000)];
  return {
    measure: 'Planning 100,000 entries, in process',
    ours: `${large.toFixed(2)} s`,
    peer: `${small.toFixed(3)} s for 10,000`,
    ratio: `${(large / small).toFixed(1)}x as long`,
    target: { text: '1 s', met: large <= 1 },
  };
}

async function requests(bench: Bench): Promise<Finding> {
  const count = 5050;
  await using github = await startGitHub();
  const keys = new GitHubKeys('octo/app');
  for (const entry of listing(count)) {
    const number = pullNumberOf(entry.scope);
    if (number) github.contents.pulls.set(number, 'open');
    const ref = number ? `refs/pull/${number}/merge` : 'main';
    github.entries.add({ ref, key: keys.of(entry), version: gitHubVersion(entry.version) }, 'x');
  }
  const token = github.token({ actions: 'read', 'pull-requests': 'read' });
  const env = { ...github.env(), HOME: bench.folder('home'), GITHUB_ACTIONS: 'true', GITHUB_TOKEN: token };
  const args = [join(projectRoot, 'dist/cli/index.js'), 'prune', '--store', 'github', '--dry-run', '--json'];
  const { stdout } = await promisify(execFile)(bench.node, args, { cwd: bench.folder('prune'), env, maxBuffer: 1e8 });
  const { deleted, kept } = JSON.parse(stdout);
  if (deleted.length + kept.length !== count) throw new BenchError('pitlane prune did not see every entry.');
  const [made, pages] = [github.requestsOf('list-caches').length, Math.ceil(count / 100)];
  return {
    measure: `Listing ${count.toLocaleString('en')} entries on GitHub`,
    ours: `${made} requests, and ${github.requests.length - made} about ${github.contents.pulls.size} pull requests`,
    peer: `${pages} pages`,
    ratio: `${(made / pages).toFixed(2)} a page`,
    target: { text: '1 a page', met: made <= pages },
  };
}

export const prune: Row = {
  name: 'prune',
  run: async (bench) => ({
    subject: 'Pruning',
    peer: 'a tenth of the entries, and the least that a listing can cost',
    findings: [planning(bench), await requests(bench)],
  }),
};
