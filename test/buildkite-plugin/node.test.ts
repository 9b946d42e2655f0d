import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { create } from 'tar';
import { describe, expect, test } from 'vitest';
import { Agent, otherPlugin, pitlane } from '../stand-ins/agent/index.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const root = join(import.meta.dirname, '../..');
const version = readFileSync(join(root, 'hooks/lib/node-version'), 'utf8').trim();
const release = `node-v${version}-${process.platform}-${process.arch}`;
const basics = ['bash', 'uname', 'mktemp', 'mkdir', 'rm', 'mv', 'tar', 'gzip'];
const programs = [...basics, 'curl', 'sha256sum', 'shasum'];
const plugins = [pitlane({ path: 'deps', key: 'deps-1' })];
const realNode = `exec '${process.execPath}' "$@"`;
const nodeOf = (release) => `[ "$1" = --version ] && echo ${release} && exit; ${realNode}`;

/** Laid out as nodejs.org/dist is. Its `node` is a script that starts the real one. */
async function startMirror({ script = realNode, listed = true, tamper = false, together = 1 } = {}) {
  const cwd = writeTree(scratch(), { [`${release}/bin/node`]: `#!/bin/sh\n${script}\n` });
  const onWriteEntry = (entry) => Object.assign(entry.stat, { mode: 0o100755 });
  const archive = await buffer(create({ cwd, gzip: true, onWriteEntry }, [`${release}/bin/node`]));
  const checksum = createHash('sha256').update(archive).digest('hex');
  const sums = `${'0'.repeat(64)}  ${release}.tar.xz\n${listed ? `${checksum}  ${release}.tar.gz\n` : ''}`;
  const requests = [];
  const waiting = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    if (url === `/dist/v${version}/SHASUMS256.txt`) return response.end(sums);
    if (url !== `/dist/v${version}/${release}.tar.gz`) return response.writeHead(404).end();
    if (waiting.push(response) < together) return;
    for (const one of waiting.splice(0)) one.end(tamper ? Buffer.concat([archive, Buffer.of(0)]) : archive);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const env = { PITLANE_NODE_MIRROR: `http://127.0.0.1:${server.address().port}/dist/` };
  return { env, requests, checksum, [Symbol.asyncDispose]: async () => void server.close() };
}

const kept = (agent) =>
  readdirSync(agent.home, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() || entry.name.startsWith('download'))
    .map((entry) => entry.name);

function expectRestoreRan(job) {
  expect([job.exitStatus, job.env?.PITLANE_STATUS], job.log).toEqual([0, 'miss']);
}

function expectRanWithoutCache(job, message) {
  expect([job.exitStatus, job.env?.PITLANE_CACHE_HIT, job.env?.PITLANE_STATUS]).toEqual([0, 'false', 'error']);
  expect(job.log.match(/^(Warning|Error): .*/gm)).toEqual([expect.stringContaining(message)]);
}

describe.concurrent.skipIf(!['bash', 'curl', 'tar', 'gzip'].every(has))('finding Node', () => {
  test('an agent without Node downloads it once', async () => {
    await using mirror = await startMirror();
    const agent = new Agent({ programs, env: mirror.env });
    expectRestoreRan(await agent.run({ plugins }));
    const second = await agent.run({ plugins, command: '! command -v node' });
    expectRestoreRan(second);
    expect([mirror.requests.length, kept(agent)]).toEqual([2, ['node']]);
  });

  test.skipIf(!has('wget') || !has('shasum'))('wget and shasum serve as well', async () => {
    await using mirror = await startMirror();
    expectRestoreRan(await new Agent({ programs: [...basics, 'wget', 'shasum'], env: mirror.env }).run({ plugins }));
  });

  test.for([
    ['v18.20.8', true],
    ['v20.18.3', true],
    ['v20.19.0', false],
    ['v21.7.3', true],
    ['v22.12.0', false],
    ['a shim with no version set', true],
  ])('with %s on PATH, a download is %s', async ([found, downloads]) => {
    await using mirror = await startMirror();
    expectRestoreRan(await new Agent({ programs, scripts: { node: nodeOf(found) }, env: mirror.env }).run({ plugins }));
    expect(mirror.requests.length > 0).toBe(downloads);
  });

  test('agents that race all end with a whole Node', async () => {
    await using mirror = await startMirror({ together: 3 });
    const home = scratch();
    const agents = [1, 2, 3].map(() => new Agent({ programs, home, env: mirror.env }));
    for (const job of await Promise.all(agents.map((agent) => agent.run({ plugins })))) expectRestoreRan(job);
    expect(kept(agents[0])).toEqual(['node']);
  });

  test.for([
    [{ tamper: true }, 'has the checksum'],
    [{ listed: false }, 'does not list'],
    [{ script: 'exit 1' }, 'does not run on this machine'],
  ])('a mirror with %j costs the job its cache, and nothing is kept', async ([fault, message]) => {
    await using mirror = await startMirror(fault);
    const agent = new Agent({ programs, env: mirror.env });
    expectRanWithoutCache(await agent.run({ plugins }), message);
    expect(kept(agent)).toEqual([]);
  });

  test.for([
    { turn: { group: 'deploy' } },
    { turn: true },
    { plan: { steps: 'steps.yml' } },
    { approve: 'true' },
    { turn: 'frontend' },
    {
      caches: [
        { path: 'a', strict: false },
        { path: 'b', strict: true },
      ],
    },
    { path: 'deps', prune: true },
    { path: 'deps', strict: true },
    { caches: [{ path: 'deps', 'fail-on-cache-miss': true }] },
  ])('without Node, %j fails before the command', async (configuration) => {
    const job = await new Agent({ programs }).run({ plugins: [pitlane(configuration)] });
    expect([job.exitStatus, job.env]).toEqual([1, undefined]);
    expect(job.log.match(/^(Warning|Error): .*/gm)).toEqual([expect.stringMatching(/^Error: .*PITLANE_NODE_MIRROR/)]);
  });

  test.for([{ path: 'deps', turn: false, strict: 'False' }, { path: 'turn', key: '{"turn":true}' }, {}])(
    'without Node, %j only warns',
    async (configuration) => {
      expectRanWithoutCache(
        await new Agent({ programs }).run({ plugins: [pitlane(configuration)] }),
        'without its cache',
      );
    },
  );

  test('the Node of the restore also saves, though a later plugin puts an older one on PATH', async () => {
    const older = scratch();
    writeFileSync(join(older, 'node'), '#!/bin/sh\necho v18.20.8\n', { mode: 0o755 });
    const step = {
      plugins: [...plugins, otherPlugin({ 'pre-command': `export PATH=${older}:$PATH` })],
      command: 'mkdir deps; touch deps/a',
    };
    expect((await new Agent().run(step)).log).toContain('Saved deps for ');
  });

  test('a plan whose command takes Node away does not pass without its steps', async () => {
    const node = join(scratch(), 'node');
    symlinkSync(process.execPath, node);
    const step = { plugins: [pitlane({ plan: { steps: 'steps.yml' } })], command: `rm ${node}` };
    expect((await new Agent({ env: { PITLANE_NODE: node } }).run(step)).exitStatus).toBe(2);
  });

  test('a mirror that lacks the release names the setting', async () => {
    expectRanWithoutCache(await new Agent({ programs }).run({ plugins }), 'PITLANE_NODE_MIRROR');
  });

  test("a pinned checksum outranks the mirror's", async () => {
    await using mirror = await startMirror();
    const agent = new Agent({ programs, env: mirror.env });
    expectRanWithoutCache(
      await agent.run({ plugins, env: { PITLANE_NODE_SHA256: 'f'.repeat(64) } }),
      'has the checksum',
    );
    expectRestoreRan(await agent.run({ plugins, env: { PITLANE_NODE_SHA256: mirror.checksum } }));
  });

  test.skipIf(process.platform !== 'linux')('musl is told what to install, before any download', async () => {
    await using mirror = await startMirror();
    const scripts = { ldd: 'echo "musl libc (x86_64)" >&2; exit 1' };
    expectRanWithoutCache(await new Agent({ programs, scripts, env: mirror.env }).run({ plugins }), 'apk add nodejs');
    expect(mirror.requests).toEqual([]);
  });

  test('a system without a release, and a folder that cannot be made, are named', async () => {
    const scripts = { uname: 'echo FreeBSD amd64' };
    expectRanWithoutCache(await new Agent({ programs, scripts }).run({ plugins }), 'no Node for FreeBSD amd64');
    const env = { PITLANE_NODE_DIR: join(writeTree(scratch(), { file: '' }), 'file') };
    expectRanWithoutCache(await new Agent({ programs }).run({ plugins, env }), 'PITLANE_NODE_DIR');
  });

  test('PITLANE_NODE chooses the Node, and a wrong one is not passed over', async () => {
    expectRestoreRan(await new Agent({ programs }).run({ plugins, env: { PITLANE_NODE: process.execPath } }));
    expectRanWithoutCache(await new Agent().run({ plugins, env: { PITLANE_NODE: '/absent/node' } }), 'PITLANE_NODE is');
  });

  test('folders with spaces and accents, and a shell under set -eu, do no harm', async () => {
    await using mirror = await startMirror();
    const place = writeTree(join(scratch(), 'é b'), { 'home/': '', 'tmp/': '' });
    for (const part of ['package.json', 'hooks', 'dist/buildkite-plugin']) {
      cpSync(join(root, part), join(place, part), { recursive: true });
    }
    const env = { ...mirror.env, TMPDIR: join(place, 'tmp'), SHELLOPTS: 'errexit:nounset:pipefail' };
    const agent = new Agent({ programs, home: join(place, 'home'), env });
    expectRestoreRan(await agent.run({ plugins: [pitlane({ path: 'deps', key: 'deps-1' }, place)] }));
  });
});
