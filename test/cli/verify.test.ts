import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { makeKeyPair } from '../../src/cache/entry/signing.ts';
import { pitlane } from '../support/command.ts';
import { forge } from '../support/forge.ts';
import { directorySite, entryFiles, Machine } from '../support/machine.ts';

async function storeWith(keys: Record<string, object>) {
  const site = directorySite();
  const machine = new Machine(site).write({ 'out/a': randomBytes(17e6), 'out/empty': '', 'out/b': 'b' });
  for (const [key, options] of Object.entries(keys))
    await new Machine(site, { key, ...options }, { workspace: machine.workspace }).save();
  return {
    fileOf: (key: string) => entryFiles(site.store).find((file) => file.includes(`.${key}@`)),
    verify: (...args: string[]) =>
      pitlane(['verify', '--store', site.store, '--namespace', 'octo/app', ...args], { cwd: machine.workspace }),
  };
}

test('names each damaged entry, exits with 1, and deletes those on request', async () => {
  const { fileOf, verify } = await storeWith({ sound: {}, flipped: {}, cut: {}, lying: {} });
  const bytes = fs.readFileSync(fileOf('flipped'));
  bytes[9e6] ^= 1;
  fs.writeFileSync(fileOf('flipped'), bytes);
  fs.truncateSync(fileOf('cut'), 1000);
  fs.writeFileSync(fileOf('lying'), await forge([{ name: 'out/a', content: 'a', digest: 'x'.repeat(16) }]));

  expect(await verify('sound')).toMatchObject({ code: 0, stdout: expect.stringContaining('Checked 1 entry') });
  const { code, stdout } = await verify('--delete');
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /"lying" of branch main: "out\/a" does not match.*\n"cut".*cut short.*\n"flipped".*a segment does not match/,
  );
  expect(['sound', 'flipped', 'cut', 'lying'].filter(fileOf)).toEqual(['sound']);
});

test('checks signatures when it is given a key', async () => {
  const { signingKey, verifyKey } = makeKeyPair();
  const { verify } = await storeWith({ signed: { signingKey }, unsigned: {} });
  const { entries } = JSON.parse((await verify('--verify-key', verifyKey, '--json')).stdout);
  expect(entries.map(({ key, fault }) => [key, fault])).toEqual([
    ['unsigned', 'it is not signed'],
    ['signed', undefined],
  ]);
});
