import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { has } from '../../../support/tools.ts';
import { expectSameTree, scratch, writeTree } from '../../../support/trees.ts';
import { startGitHub } from '../index.ts';
import { toolkit } from './published-client.ts';

describe.skipIf(!has('tar')).concurrent.for(['v1', 'v2'])('the published @actions/cache on %s', (service) => {
  test('saves on the default branch and restores in a pull request, by prefix', async () => {
    await using github = await startGitHub({ service });
    const source = writeTree(scratch(), { 'deps/a.bin': randomBytes(700_000), 'deps/lib/b.js': 'b' });
    const target = scratch();

    const saved = await toolkit(github, {}, source, `saveCache(['deps'], 'npm-1', { uploadChunkSize: 200_000 })`);
    const [entry] = github.entries.all();
    expect(entry).toMatchObject({ id: Number(saved.result), key: 'npm-1', ref: 'refs/heads/main' });

    const pull = { ref: 'refs/pull/7/merge' };
    const restored = await toolkit(github, pull, target, `restoreCache(['deps'], 'npm-2', ['npm-'])`);
    expect(restored.result).toBe('npm-1');
    expectSameTree(join(source, 'deps'), join(target, 'deps'));
    expect(github.transferred()).toEqual({ uploaded: entry.size, downloaded: entry.size });
    expect(github.requestsOf('v1-upload')).toHaveLength(service === 'v1' ? 4 : 0);
  });

  test('recognises a denied write', async () => {
    await using github = await startGitHub({ service });
    const source = writeTree(scratch(), { 'deps/a': 'a' });
    const { result, stdout } = await toolkit(github, { event: 'issue_comment' }, source, `saveCache(['deps'], 'k')`);
    expect(result).toBe('-1');
    expect(stdout).toContain('cache write denied');
  });

  test('recognises a denied read, and a key that is taken', async () => {
    await using github = await startGitHub({ service, switches: { denyReads: true } });
    const source = writeTree(scratch(), { 'deps/a': 'a' });
    const calls = `saveCache(['deps'], 'k').then(() => cache.restoreCache(['deps'], 'k')).then(() => cache.saveCache(['deps'], 'k'))`;
    const { result, stdout } = await toolkit(github, {}, source, calls);
    expect([result, github.entries.all().length]).toEqual(['-1', 1]);
    expect(stdout).toMatch(/cache read denied.*another job may be creating this cache/s);
  });
});
