import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { project, running } from './project.ts';

const build = `fs.mkdirSync('out', { recursive: true }); fs.writeFileSync('out/a', 'built');`;
const tell = 'console.log(process.env.PITLANE_CACHE_HIT, process.env.PITLANE_STATUS);';
const keysIn = async ({ json }) => (await json('list')).entries.map(({ key }) => key);

describe.concurrent('run', () => {
  test('builds on a miss, and on a hit restores and skips the command', async () => {
    const { run, cwd } = project();
    const args = running('--path out --key k --skip-on-hit', build + tell);
    expect(await run(args)).toMatchObject({
      code: 0,
      stdout: 'false miss\n',
      stderr: expect.stringContaining('Saved out for main'),
    });
    rmSync(join(cwd, 'out'), { recursive: true });
    expect(await run(args)).toMatchObject({
      code: 0,
      stdout: '',
      stderr: expect.stringContaining('Skipped the command'),
    });
    expect(readFileSync(join(cwd, 'out/a'), 'utf8')).toBe('built');
  });

  test('tells the command of a hit, and does not skip it after a fallback', async () => {
    const { run } = project({ 'out/a': '1' });
    await run('save --path out --key k-1');
    expect((await run(running('--path out --key k-1', tell))).stdout).toBe('true hit\n');
    expect((await run(running('--path out --key k-2 --restore-keys k- --skip-on-hit', tell))).stdout).toBe(
      'false fallback\n',
    );
  });

  test('saves under the key that it restored with, though the build rewrites the lock file', async () => {
    const { run, cwd } = project({ lock: 'before' });
    const flags = '--path out --key {{checksum("lock")}}';
    await run(running(flags, `${build} fs.writeFileSync('lock', 'after')`));
    expect((await run(`exists ${flags}`)).code).toBe(3);
    writeFileSync(join(cwd, 'lock'), 'before');
    expect((await run(`exists ${flags}`)).code).toBe(0);
  });

  test("--json keeps the command's output off standard output", async () => {
    const { stdout, stderr } = await project().run(running('--path out --key k --json', build + tell));
    expect(JSON.parse(stdout)).toMatchObject({
      caches: [{ status: 'miss' }],
      command: { exitCode: 0 },
      save: { caches: [{ status: 'saved', files: 1 }] },
    });
    expect(stderr).toContain('false miss');
  });

  test('passes the words after -- on untouched', async () => {
    const words = ['--json', '--help', '--', 'a b', '$HOME', ''];
    const args = [...running('--path out', 'console.log(JSON.stringify(process.argv.slice(1)))'), '--', ...words];
    expect(JSON.parse((await project().run(args)).stdout)).toEqual(words);
  });

  test.each([
    ['--key k', []],
    ['--key k --save-on-failure', ['k']],
  ])('with %s, exits as its failed command did and leaves the entries %j', async (flags, keys) => {
    const workspace = project();
    expect((await workspace.run(running(`--path out ${flags}`, `${build} process.exit(7)`))).code).toBe(7);
    expect(await keysIn(workspace)).toEqual(keys);
  });

  test('does not start the command after a miss under --fail-on-cache-miss', async () => {
    const result = await project().run(running('--path out --fail-on-cache-miss', tell));
    expect(result).toMatchObject({ code: 3, stdout: '', stderr: expect.stringContaining('fail-on-cache-miss') });
  });

  test('runs the command though the store is unusable', async () => {
    const result = await project({ file: '' }).run(running('--path out --store file/cache', build + tell));
    expect(result).toMatchObject({
      code: 0,
      stdout: 'false error\n',
      stderr: expect.stringMatching(/warning: .*file.cache/),
    });
  });

  test('exits with 127 for a command that does not exist', async () => {
    const result = await project().run(['run', '--path', 'out', '--', 'no-such-program --flag']);
    expect(result).toMatchObject({ code: 127, stderr: expect.stringContaining('was not found. For a line of shell') });
  });
});

describe.skipIf(process.platform === 'win32').concurrent('a cancelled run', () => {
  const wait = `console.log('ready'); setTimeout(() => {}, 60_000);`;

  test.each([
    ['SIGTERM', '', 143],
    ['SIGINT', '', 130],
    ['SIGTERM', `process.on('SIGTERM', () => process.exit(0));`, 0],
  ])('passes %s on to a command with the trap %j, exits with %i and saves nothing', async (signal, trap, code) => {
    const workspace = project();
    const started = workspace.start(running('--path out --save-on-failure', build + trap + wait));
    await started.printed('ready');
    started.process.kill(signal);
    expect(await started.result).toMatchObject({ code, stderr: expect.stringMatching(/Did not save out: .*cancel/) });
    expect(await keysIn(workspace)).toEqual([]);
  });

  test('is also one whose command alone got the signal', async () => {
    const workspace = project();
    const args = running('--path out --save-on-failure', `${build} process.kill(process.pid, 'SIGTERM'); ${wait}`);
    expect((await workspace.run(args)).code).toBe(143);
    expect(await keysIn(workspace)).toEqual([]);
  });
});
