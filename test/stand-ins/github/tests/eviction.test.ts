import { expect, test } from 'vitest';
import { HOUR, startGitHub } from '../index.ts';

const add = (github, key, ref = 'main') => github.entries.add({ ref, key, version: 'v' }, 'ten bytes.');
const keysLeft = async (github) => {
  const headers = { authorization: `Bearer ${github.token()}` };
  const answer = await fetch(`${github.url}/repos/octo/app/actions/caches`, { headers });
  return (await answer.json()).actions_caches.map(({ key }) => key).sort();
};

test('over the quota, the least recently used go at the next hour, whatever their branch', async () => {
  await using github = await startGitHub({ quotaBytes: 25 });
  const [used] = [add(github, 'a', 'topic'), add(github, 'b'), add(github, 'c', 'topic')];
  used.lastAccessedAt += 1000;
  expect(await keysLeft(github)).toEqual(['a', 'b', 'c']);
  github.clock.advance(HOUR);
  expect(await keysLeft(github)).toEqual(['a', 'c']);
  expect(github.eviction.evicted).toMatchObject([{ key: 'b' }]);
});

test.for([
  [1000, ['new']],
  [undefined, ['new', 'old']],
])('with the quota %s, a week without use leaves %j', async ([quotaBytes, left]) => {
  await using github = await startGitHub({ quotaBytes });
  add(github, 'old');
  github.clock.advance(100 * HOUR);
  add(github, 'new');
  github.clock.advance(70 * HOUR);
  expect(await keysLeft(github)).toEqual(left);
});
