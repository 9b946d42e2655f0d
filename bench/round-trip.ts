import { lstatSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describeTree, type TreeDescription, treeDifferences } from '../test/support/tree-description.ts';
import { type Bench, BenchError } from './bench.ts';
import { type Contender, type Phase, pitlane, runStep, stock } from './contenders.ts';
import type { Measurement } from './measure.ts';
import { type Service, startService } from './service.ts';

export interface Tree {
  workspace: string;
  /** The folder to cache, in the workspace. */
  path: string;
}

export type Trial = Record<Phase, Measurement> & { storedBytes: number };

export interface RoundTrips {
  files: number;
  bytes: number;
  /** The peer's name. */
  against: string;
  ours: Trial[];
  peer: Trial[];
}

/**
 * ext4 creates files slowly for a while after many were deleted, so copies of a tree with more files than this stay
 * until the run ends. Smaller counts go at once, or copies of the 2 GB tree would fill the disk.
 */
const FEW_FILES = 100;

/** One contender with one tree. */
export interface Side {
  contender: Contender;
  tree: Tree;
}

/** Reading the tree here also puts it in the page cache, where a build would have left it. */
function survey({ workspace, path }: Tree) {
  const original = describeTree(join(workspace, path));
  const files = Object.keys(original).filter((name) => original[name]?.kind === 'file');
  const bytes = files.reduce((sum, name) => sum + lstatSync(join(workspace, path, name)).size, 0);
  return { original, files: files.length, bytes };
}

export function checkRestored(contender: Contender, original: TreeDescription, path: string): void {
  const differences = treeDifferences(original, describeTree(path));
  if (differences.length === 0) return;
  const first = differences.slice(0, 10).join('\n');
  throw new BenchError(`The tree that ${contender.name} restored differs in ${differences.length} ways:\n${first}`);
}

/** Each side saves its tree to the emptied service and restores it into an empty workspace, by turns. Every copy is checked. */
export async function race(
  bench: Bench,
  service: Service,
  ours: Side,
  peer: Side,
  afterRound?: () => Promise<void>,
): Promise<RoundTrips> {
  const surveyed = survey(ours.tree);
  const results: RoundTrips = {
    files: surveyed.files,
    bytes: surveyed.bytes,
    against: peer.contender.name,
    ours: [],
    peer: [],
  };
  const turns = [
    { ...ours, ...surveyed, trials: results.ours },
    { ...peer, ...(peer.tree === ours.tree ? surveyed : survey(peer.tree)), trials: results.peer },
  ];

  async function trial({
    contender,
    tree: { workspace, path },
    original,
    files,
  }: (typeof turns)[number]): Promise<Trial> {
    const { env, inputs: access } = await service.reset();
    const inputs = { path, key: 'bench', ...access };
    const target = bench.folder('workspace');
    const save = await runStep(bench, contender, { phase: 'save', workspace, inputs, env });
    const storedBytes = await service.storedBytes();
    const restore = await runStep(bench, contender, { phase: 'restore', workspace: target, inputs, env });

    checkRestored(contender, original, join(target, path));
    if (files <= FEW_FILES) rmSync(target, { recursive: true });
    return { save, restore, storedBytes };
  }

  const shown = ({ seconds, cpuSeconds }: Measurement) => `${seconds.toFixed(2)} s (CPU ${cpuSeconds.toFixed(2)} s)`;
  for (let round = 1; round <= bench.rounds; round++) {
    for (const turn of turns) {
      const done = await trial(turn);
      turn.trials.push(done);
      bench.say(`  round ${round}, ${turn.contender.name}: save ${shown(done.save)}, restore ${shown(done.restore)}`);
    }
    await afterRound?.();
    // Whatever going first or second is worth, each side gets its share.
    turns.reverse();
  }
  return results;
}

/** pitlane beside `@actions/cache`, on the GitHub stand-in. */
export async function roundTrips(bench: Bench, tree: Tree): Promise<RoundTrips> {
  await using service = startService();
  return await race(bench, service, { contender: pitlane(bench), tree }, { contender: stock(bench), tree });
}
