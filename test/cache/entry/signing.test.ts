import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeKeyPair } from '../../../src/cache/entry/signing.ts';
import { pitlane } from '../../support/command.ts';
import { forge } from '../../support/forge.ts';
import { directorySite, entryFiles, Machine } from '../../support/machine.ts';
import { onEveryStore } from '../../support/sites.ts';
import { scratch, writeTree } from '../../support/trees.ts';

const { signingKey, verifyKey } = makeKeyPair();
const other = makeKeyPair();
const pull = { branch: 'topic', pullRequest: { number: 1 } };
const refused = (why: RegExp) => ({ status: 'miss', warnings: [expect.stringMatching(why)] });

onEveryStore(({ start }) => {
  test('only entries that a trusted key signed are restored', async () => {
    await using site = await start();
    const save = (key: string, options: object) =>
      new Machine(site, { key, ...options }).write({ 'out/a': key }).save();
    await save('k-signed', { signingKey });
    await save('k-unsigned', {});
    await save('k-other', { signingKey: other.signingKey });
    const restore = (key: string, options = {}) => new Machine(site, { key, verifyKey, ...options }).restore();
    expect(await restore('k-signed')).toMatchObject({ status: 'hit', warnings: [] });
    expect(await restore('k-unsigned')).toMatchObject(refused(/it is not signed/));
    expect(await restore('k-unsigned', { lookupOnly: true })).toMatchObject(refused(/it is not signed/));
    expect(await restore('k-other')).toMatchObject(refused(/fits no "verify-key"/));
    expect((await restore('k-other', { verifyKey: [verifyKey, other.verifyKey] })).status).toBe('hit');
    expect((await restore('k-signed', { verifyKey: [] })).status).toBe('hit');
  });

  test('a signer does not restore an unsigned entry, and replaces it', async () => {
    await using site = await start();
    await new Machine(site).write({ 'out/a': 'poison' }).save();
    const signer = new Machine(site, { signingKey });
    expect(await signer.restore()).toMatchObject(refused(/it is not signed/));
    expect((await signer.write({ 'out/a': 'clean' }).finish()).status).toBe('saved');
    const reader = new Machine(site, { verifyKey }, pull);
    await reader.restore();
    expect(fs.readFileSync(reader.at('out/a'), 'utf8')).toBe('clean');
  });

  test('a pull request restores its own unsigned entry, and a branch without the key saves none', async () => {
    await using site = await start();
    const save = (run: object) => new Machine(site, { verifyKey }, run).write({ 'out/a': 'a' }).save();
    expect(await save({ branch: 'topic' })).toMatchObject({
      status: 'skipped',
      reason: expect.stringMatching(/no signing key/),
    });
    await save(pull);
    expect((await new Machine(site, { verifyKey }, pull).restore()).status).toBe('hit');
  });
});

describe('someone who can write the store', () => {
  async function signed(options = {}, run = {}) {
    const site = directorySite();
    await new Machine(site, { signingKey, ...options }, run).write({ 'out/a': 'a' }).save();
    return { site, file: entryFiles(site.store)[0] };
  }

  test.for<[string, object, object, string, string]>([
    ['key', { key: 'old' }, {}, 'ok.old@', 'ok.k@'],
    ['scope', {}, { branch: 'topic' }, '/topic/', '/main/'],
    ['namespace', { namespace: 'elsewhere' }, {}, '/elsewhere/', '/octo=2fapp/'],
  ])('cannot move a signed entry to another %s', async ([, options, run, from, to]) => {
    const { site, file } = await signed(options, run);
    fs.mkdirSync(dirname(file.replace(from, to)), { recursive: true });
    fs.renameSync(file, file.replace(from, to));
    expect(await new Machine(site, { verifyKey }).restore()).toMatchObject(refused(/fits no "verify-key"/));
  });

  test('cannot put a good signature on other content', async () => {
    const { site, file } = await signed();
    const forged = await forge([{ name: 'out/a', content: 'poison' }]);
    fs.writeFileSync(file, Buffer.concat([forged.subarray(0, -64), fs.readFileSync(file).subarray(-64)]));
    expect(await new Machine(site, { verifyKey }).restore()).toMatchObject(refused(/fits no "verify-key"/));
  });
});

test.for<[object, RegExp]>([
  [{ verifyKey: signingKey }, /"verify-key" holds the private half/],
  [{ signingKey: verifyKey }, /"signing-key" holds the public half/],
  [{ signingKey: signingKey.slice(0, -1) }, /"signing-key" is not a key. "pitlane keygen"/],
])('a wrong key is refused without being repeated: %#', async ([options, message]) => {
  const error = await new Machine(directorySite(), options).restore().catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain(signingKey.slice(16, 40));
});

test('the command makes a pair, signs with PITLANE_SIGNING_KEY and keeps that from the build', async () => {
  const cwd = writeTree(scratch(), { 'out/a': 'a' });
  const pair = JSON.parse((await pitlane(['keygen', '--json'], { cwd })).stdout);
  const flags = ['--path', 'out', '--key', 'k', '--store', scratch()];
  const build = [process.execPath, '-p', 'process.env.PITLANE_SIGNING_KEY'];
  const run = await pitlane(['run', ...flags, '--', ...build], { cwd, env: { PITLANE_SIGNING_KEY: pair.signingKey } });
  expect(run.stdout).toBe('undefined\n');
  const to = scratch();
  await pitlane(['restore', ...flags, '--verify-key', pair.verifyKey], { cwd: to });
  expect(fs.readFileSync(join(to, 'out/a'), 'utf8')).toBe('a');
});
