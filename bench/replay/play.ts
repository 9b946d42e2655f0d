/** Takes one client through a history. Every job has a new machine, and every step is a process. */
import { execFile } from 'node:child_process';
import { createHash, hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parseName } from '../../src/stores/naming/names.ts';
import { type Entry, type GitHub, HOUR, startGitHub } from '../../test/stand-ins/github/index.ts';
import { type Bench, BenchError } from '../bench.ts';
import { type Contender, commandFor, type Phase } from '../contenders.ts';
import { type Run, shape } from './history.ts';

export const quotaBytes = 10_000_000;

export interface Tally {
  /** For each job, whether it started with a tree. */
  jobs: { opens: boolean; warm: boolean }[];
  /** How many entries went that a new pull request would have started from. */
  mainEvicted: number;
  /** The most that was stored just before a sweep, and what was left after the last. */
  peakBytes: number;
  finalBytes: number;
  uploadedBytes: number;
}

const contentOf = (leg: number, file: number, revision: number): Buffer =>
  createHash('shake256', { outputLength: shape.fileBytes }).update(`${leg} ${file} ${revision}`).digest();

const digestOf = (files: Buffer[]): string => hash('sha256', Buffer.concat(files));

/** `built` has the digest of every tree so far. Gives whether the job started warm. */
async function job(bench: Bench, github: GitHub, contender: Contender, run: Run, leg: number, built: Set<string>) {
  const machine = { workspace: bench.folder('workspace'), home: bench.folder('home') };
  const prefix = `build-leg${leg}-`;
  const inputs = { path: 'out', key: prefix + run.commit, 'restore-keys': prefix, token: github.token() };
  const env = { ...github.env({ ref: run.ref }), GITHUB_SHA: run.commit };
  const perform = async (phase: Phase): Promise<void> => {
    const step = { phase, ...machine, env, inputs: { ...inputs, matrix: JSON.stringify({ leg }) } };
    const { argv, ...options } = commandFor(bench, contender, step);
    await promisify(execFile)(argv[0], argv.slice(1), options);
    if (phase === 'save') contender.check?.(step, readFileSync(options.env.GITHUB_OUTPUT, 'utf8'));
  };

  await perform('restore');
  const out = join(machine.workspace, 'out');
  const pathOf = (file: number): string => join(out, `${file}.o`);
  const warm = existsSync(out);
  const restored = warm ? run.revisions.map((_, file) => readFileSync(pathOf(file))) : [];
  if (warm && !built.has(digestOf(restored)))
    throw new BenchError(`${contender.name} restored a tree that no job built.`);

  const wanted = run.revisions.map((revision, file) => contentOf(leg, file, revision));
  mkdirSync(out, { recursive: true });
  for (const [file, content] of wanted.entries())
    if (!restored[file]?.equals(content)) writeFileSync(pathOf(file), content);
  built.add(digestOf(wanted));
  await perform('save');
  for (const folder of Object.values(machine)) rmSync(folder, { recursive: true });
  return warm;
}

/** The entries of main's last run, with their bases. */
function entriesOfMain(github: GitHub, commit: string): Entry[] {
  const nameOf = ({ key }: Entry) => parseName(key.slice(key.indexOf(':') + 1));
  const all = github.entries.all();
  const newest = all.filter(({ key }) => key.includes(commit));
  if (newest.length !== shape.legs) throw new BenchError(`A run of main saved ${newest.length} entries.`);
  const bases = newest.flatMap((entry) => nameOf(entry)?.base || []);
  return [...newest, ...all.filter((entry) => bases.includes(nameOf(entry)?.generation ?? ''))];
}

export async function play(bench: Bench, contender: Contender, runs: Run[]): Promise<Tally> {
  await using github = await startGitHub({ quotaBytes });
  const tally: Tally = { jobs: [], mainEvicted: 0, peakBytes: 0, finalBytes: 0, uploadedBytes: 0 };
  const stored = (): number => github.entries.all().reduce((sum, { size }) => sum + size, 0);
  const legs = Array.from({ length: shape.legs }, () => new Set<string>());
  let needed: Entry[] = [];
  for (const run of runs) {
    const warm = await Promise.all(legs.map((built, leg) => job(bench, github, contender, run, leg, built)));
    tally.jobs.push(...warm.map((warm) => ({ opens: run.opens, warm })));
    if (run.ref === 'refs/heads/main') needed = entriesOfMain(github, run.commit);
    tally.peakBytes = Math.max(tally.peakBytes, stored());
    github.clock.advance(HOUR);
    github.eviction.catchUp();
    tally.mainEvicted += github.eviction.evicted.splice(0).filter((entry) => needed.includes(entry)).length;
  }
  return { ...tally, finalBytes: stored(), uploadedBytes: github.transferred().uploaded };
}
