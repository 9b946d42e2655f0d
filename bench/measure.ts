import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BenchError } from './bench.ts';

export interface Measurement {
  seconds: number;
  /** User and system time of the process and its children. */
  cpuSeconds: number;
  /** The peak resident size of the largest process in the tree, threads included. */
  peakBytes: number;
}

export interface Command {
  argv: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Where its log goes. */
  folder: string;
}

/** Times a whole process under GNU time, after everything that earlier work left unwritten has reached the disk. */
export async function measure({ argv, cwd, env, folder }: Command): Promise<Measurement> {
  const [logPath, usagePath] = [join(folder, 'log'), join(folder, 'usage')];
  const log = openSync(logPath, 'w');
  execFileSync('sync');

  const start = performance.now();
  const child = spawn('time', ['-f', '%M %U %S', '-o', usagePath, ...argv], { cwd, env, stdio: ['ignore', log, log] });
  const [code] = await once(child, 'exit');
  const seconds = (performance.now() - start) / 1000;

  closeSync(log);
  if (code !== 0) throw new BenchError(`${argv.join(' ')} failed:\n${readFileSync(logPath, 'utf8')}`);
  const [kibibytes = NaN, user = NaN, system = NaN] = readFileSync(usagePath, 'utf8').split(' ').map(Number);
  return { seconds, cpuSeconds: user + system, peakBytes: kibibytes * 1024 };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
