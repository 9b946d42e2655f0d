import { execFileSync } from 'node:child_process';
import { appendFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describeTree } from '../../test/support/tree-description.ts';
import { type Bench, type Finding, projectRoot, type Row } from '../bench.ts';
import { type Contender, type Phase, pitlane, runStep, type Step, stock } from '../contenders.ts';
import { faster, memory, sizes } from '../findings.ts';
import { median } from '../measure.ts';
import { checkRestored, type Tree } from '../round-trip.ts';
import { startService } from '../service.ts';
import { usualTree } from './node-modules.ts';

const cases = {
  changed: 'Save after 1 file in 50 changed',
  reinstalled: 'Save under a new key after a reinstall',
  unchanged: 'Save when nothing changed',
  full: 'Restore of a full entry',
  layered: 'Restore of a base and a delta',
  right: 'Restore when the same files are already on disk',
  forgotten: 'The same, without a snapshot',
};

type Trial = Record<keyof typeof cases, { seconds: number; peakBytes: number; moved: number }>;
type Machine = Pick<Step, 'workspace' | 'home'>;

/** The life of one cache. Where pitlane refreshes its key, the peer saves under a new one, as with a run id. */
async function life(
  bench: Bench,
  service: ReturnType<typeof startService>,
  contender: Contender,
  tree: Tree,
  names: string[],
): Promise<Trial> {
  const { env, inputs: access } = await service.reset();
  const { path } = tree;
  const ours = contender.name === 'pitlane';
  const newMachine = (): Machine => ({ workspace: bench.folder('workspace'), home: bench.folder('home') });
  const step = async (phase: Phase, machine: Machine, inputs: Record<string, string>, status?: string) => {
    await service.moved();
    const { seconds, peakBytes } = await runStep(bench, contender, {
      phase,
      ...machine,
      inputs: { path, ...access, ...inputs },
      env,
      status,
    });
    return { seconds, peakBytes, moved: await service.moved() };
  };
  const refresh = (run: string) => (ours ? { key: 'first', update: 'on-change' } : { key: run });

  await step('save', tree, { key: 'first' });
  const machine = newMachine();
  const folder = join(machine.workspace, path);
  const full = await step('restore', machine, { key: 'first' });
  const unchanged = await step('save', machine, refresh('second'), 'unchanged');
  for (const name of names) appendFileSync(join(folder, name), '\n// changed\n');
  const changed = await step('save', machine, refresh('third'));

  const other = newMachine();
  const { key } = refresh('third');
  const layered = await step('restore', other, { key });
  const right = await step('restore', other, { key });
  const forgotten = ours ? await step('restore', { workspace: other.workspace }, { key }) : right;
  if (ours) checkRestored(contender, describeTree(folder), join(other.workspace, path));

  // A copy has new inodes and new times throughout, as a reinstall does.
  renameSync(folder, join(bench.folder('aside'), path));
  execFileSync('cp', ['-R', '--preserve=links,mode', join(tree.workspace, path), folder]);
  execFileSync('cp', ['-R', join(projectRoot, 'node_modules/yaml'), join(folder, 'added-package')]);
  const reinstalled = await step('save', machine, { key: 'fourth' });
  return { changed, reinstalled, unchanged, full, layered, right, forgotten };
}

function findingsOf(ours: Trial[], peer: Trial[]): Finding[] {
  const seconds = (trials: Trial[], name: keyof Trial) => trials.map((trial) => trial[name].seconds);
  const time = (name: keyof Trial, atLeast: number) =>
    faster(cases[name], seconds(ours, name), seconds(peer, name), atLeast);
  const bytes = (name: keyof Trial, text: string, atMost: number) => {
    const [own, other] = [ours, peer].map((trials) => median(trials.map((trial) => trial[name].moved)));
    return sizes('Bytes moved', own, other, { text, met: own <= atMost * other });
  };
  const peaks = (trials: Trial[]) => trials.map(({ changed }) => changed.peakBytes);
  const longer = median(seconds(ours, 'layered')) / median(seconds(ours, 'full'));
  return [
    time('changed', 7),
    memory('Peak memory', peaks(ours), peaks(peer), 200),
    bytes('changed', 'at most 3%', 0.03),
    time('reinstalled', 1.5),
    bytes('reinstalled', 'at most 5%', 0.05),
    time('unchanged', 6),
    bytes('unchanged', 'none', 0),
    {
      ...faster(`${cases.layered}, beside our own of a full entry`, seconds(ours, 'layered'), seconds(ours, 'full'), 1),
      ratio: `${longer.toFixed(2)}x as long`,
      target: { text: 'at most 1.15x', met: longer <= 1.15 },
    },
    time('right', 4),
    bytes('right', 'the index only', 0.02),
    time('forgotten', 1),
    bytes('forgotten', 'the index only', 0.02),
  ];
}

export const deltas: Row = {
  name: 'deltas',
  async run(bench) {
    const tree = usualTree(bench);
    const files = Object.entries(describeTree(join(tree.workspace, tree.path))).filter(
      ([, { kind }]) => kind === 'file',
    );
    const names = files.map(([name]) => name).filter((_, at) => at % 50 === 0);
    await using service = startService();
    const sides = [pitlane(bench), stock(bench)].map((contender) => ({ contender, trials: [] as Trial[] }));
    for (let round = 1; round <= bench.rounds; round++) {
      for (const { contender, trials } of round % 2 ? sides : sides.toReversed()) {
        const trial = await life(bench, service, contender, tree, names);
        trials.push(trial);
        const shown = Object.entries(trial).map(([name, { seconds }]) => `${name} ${seconds.toFixed(2)} s`);
        bench.say(`  round ${round}, ${contender.name}: ${shown.join(', ')}`);
      }
    }
    const [ours, peer] = sides;
    return {
      subject: 'Changes to that `node_modules`',
      peer: peer.contender.name,
      findings: findingsOf(ours.trials, peer.trials),
    };
  },
};
