import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { directorySite, library, Machine } from '../../support/machine.ts';
import { removeTree, scratch, writeTree } from '../../support/trees.ts';

export function shell(script, cwd, env = { PATH: process.env.PATH, HOME: cwd }) {
  return new Promise((resolve) => {
    execFile('bash', ['-ec', script], { cwd, env, timeout: 60_000 }, (error, stdout, stderr) =>
      resolve({ ok: !error, output: stdout + stderr }),
    ).stdin.end();
  });
}

export async function succeeds(script, cwd, env?) {
  const { ok, output } = await shell(script, cwd, env);
  expect(ok, output).toBe(true);
}

/** Serves a folder on loopback. Once `down`, it refuses every request and counts them. */
export async function startRegistry() {
  const registry = { root: scratch(), url: '', down: false, refused: [] };
  const server = createServer((request, response) => {
    if (registry.down) registry.refused.push(request.url);
    const path = join(registry.root, decodeURIComponent(request.url.split('?')[0]).replace(/\/$/, '/index.html'));
    if (registry.down || !existsSync(path) || !statSync(path).isFile()) return response.writeHead(404).end();
    const body = readFileSync(path);
    const type = path.endsWith('.html') ? 'text/html' : 'application/octet-stream';
    const headers = { 'content-type': type, 'content-length': body.length, 'cache-control': 'max-age=86400' };
    response.writeHead(200, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  registry.url = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(registry, { [Symbol.dispose]: () => server.close().closeAllConnections() });
}

/**
 * Three jobs, each with an empty home and a fresh checkout. The first installs from the registry and saves. With the
 * registry down, the second must fail without a restore, and the third must pass after one, with no request.
 */
export async function prove(preset, setUp) {
  using registry = await startRegistry();
  const {
    files,
    lock = 'true',
    install,
    offline = install,
    env: own = {},
    keep = [],
    restoresBare = true,
  } = await setUp(registry);
  const [workspace, home, checkout, { options: site }] = [
    scratch(),
    scratch(),
    writeTree(scratch(), files),
    directorySite(),
  ];
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    CI: '1',
    LANG: 'C.UTF-8',
    RUSTUP_HOME: join(homedir(), '.rustup'),
    ...own,
  };
  const newJob = () => {
    for (const folder of [workspace, home]) {
      removeTree(folder);
      mkdirSync(folder);
    }
    cpSync(checkout, workspace, { recursive: true });
  };
  const options = { ...site, preset };
  const contextWith = (more) => new Machine({ options }, {}, { workspace, home, env: { ...env, ...more } }).context;

  newJob();
  await succeeds(lock, workspace, env);
  for (const name of keep) cpSync(join(workspace, name), join(checkout, name));

  newJob();
  const { handover } = await library.restore(options, contextWith({}));
  await succeeds(install, workspace, env);
  const saved = await library.save(options, contextWith({}), { handover });
  expect(saved.caches).toMatchObject(saved.caches.map(() => ({ status: 'saved', warnings: [] })));

  registry.down = true;
  newJob();
  expect((await shell(offline, workspace, env)).ok, 'it passes without a restore').toBe(false);

  registry.refused.length = 0;
  newJob();
  // With no tool to ask, the restore must arrive at the same entry.
  const restored = await library.restore(options, contextWith(restoresBare ? { PATH: scratch() } : {}));
  expect(restored.caches.map(({ status }) => status)).toEqual(saved.caches.map(() => 'hit'));
  await succeeds(offline, workspace, env);
  expect(registry.refused).toEqual([]);
}
