import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus, release, totalmem, type } from 'node:os';
import { join, resolve } from 'node:path';
import { BenchError, projectRoot, workFolder } from './bench.ts';

const firstLine = (program: string, ...args: string[]) =>
  spawnSync(program, args, { encoding: 'utf8' }).stdout?.split('\n')[0]?.trim() ?? '';

/** Without GNU tar and zstd the peer would quietly take a slower way than it does on a runner. */
export function requireTools(): void {
  const tools = { time: /GNU time/i, tar: /GNU tar/, zstd: /zstd|Zstandard/ };
  const missing = Object.entries(tools).filter(([program, mark]) => !mark.test(firstLine(program, '--version')));
  if (missing.length === 0) return;
  throw new BenchError(`GNU time, GNU tar and zstd are needed. Install: ${missing.map(([name]) => name).join(', ')}.`);
}

export function requirePrograms(programs: string[], remedy: string): void {
  const missing = programs.filter((program) => spawnSync(program, ['--version']).error);
  if (missing.length > 0) throw new BenchError(`This row needs ${missing.join(', ')}. ${remedy}`);
}

/** `choice` is a release pinned in test/runtimes, or a command or path. */
export function findNode(choice: string): string {
  const pinned = /^node-[\d.]+$/.test(choice);
  const path = pinned ? join(projectRoot, 'test/runtimes/node_modules', choice, 'bin/node') : choice;
  if (pinned && !existsSync(path)) {
    execFileSync('npm', ['run', 'runtimes'], { cwd: projectRoot, stdio: ['ignore', 2, 2] });
  }
  const found = firstLine(path, '--print', 'process.execPath');
  if (!found) throw new BenchError(`--node ${choice} does not run. Give node-24, node-24.19 or the path of a Node.`);
  return resolve(found);
}

export function describeMachine(node: string): string {
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const fileSystem = execFileSync('df', ['--output=fstype', workFolder], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .at(-1);
  const versions = Object.entries({ Node: node, 'GNU tar': 'tar', zstd: 'zstd' }).map(
    ([name, program]) => `${name} ${/\d+(\.\d+)+/.exec(firstLine(program, '--version'))?.[0]}`,
  );
  return `${hardware}; ${type()} ${release()}, ${fileSystem}; ${versions.join(', ')}`;
}
