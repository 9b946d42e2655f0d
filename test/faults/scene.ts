import { createCipheriv, hash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type GitHubOptions, startGitHub } from '../stand-ins/github/index.ts';
import { startPitlane } from '../support/command.ts';
import { gitHubSite, Machine, type Site } from '../support/machine.ts';

export const MiB = 1024 * 1024;

/** Bytes that do not compress, and are the same for the same seed. */
export function noise(seed: string, length: number): Buffer {
  return createCipheriv('aes-256-ctr', hash('sha256', seed, 'buffer'), Buffer.alloc(16)).update(Buffer.alloc(length));
}

export function filesOf(seed: string, count = 120, size = 20_000): Record<string, Buffer> {
  return Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`out/d${at % 7}/f${at}`, noise(`${seed} ${at}`, size)]),
  );
}

/** A stand-in, and machines that use it. */
export async function gitHubScene(options?: GitHubOptions) {
  const github = await startGitHub(options);
  const site = gitHubSite(github);
  const machine = (...rest: [ConstructorParameters<typeof Machine>[1]?, ConstructorParameters<typeof Machine>[2]?]) =>
    new Machine(site, ...rest);
  return { github, site, machine, [Symbol.asyncDispose]: () => github.close() };
}

/** The same, holding an entry of 2.4 MB in one segment under the key `k`. */
export async function savedScene(options?: GitHubOptions) {
  const scene = await gitHubScene(options);
  const saver = scene.machine().write(filesOf('saved'));
  await saver.save();
  scene.github.clearRequests();
  return { ...scene, original: saver.at('out'), entry: scene.github.entries.all()[0] };
}

/** Picks the requests for segments from those for an entry's first and last 64 KiB. */
export function forSegment({ headers }: { headers: { range?: string } }): boolean {
  const [first, last] = (headers.range?.match(/\d+/g) ?? []).map(Number);
  return last - first >= 64 * 1024;
}

/** Runs one half of a machine's job as a process, on the cache of `out`. */
export function startStep(half: 'restore' | 'save', site: Site, machine: Machine, flags: string[] = ['--key', 'k']) {
  const { namespace, commit, env } = machine.context;
  const run = ['--branch', 'main', '--default-branch', 'main', '--commit', commit, '--namespace', namespace];
  return startPitlane([half, '--json', '--path', 'out', '--store', String(site.options.store), ...run, ...flags], {
    cwd: machine.workspace,
    env: { ...env, HOME: machine.home },
  });
}

export function stagingIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => /\.pitlane-staging-[^\\/]*$/.test(name));
}

export function partialFiles(store: string): string[] {
  const folders = readdirSync(store).map((namespace) => join(store, namespace, 'uploads'));
  return folders.filter(existsSync).flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
}
