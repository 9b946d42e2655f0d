import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { type Bench, BenchError, projectRoot, type Section, workFolder } from './bench.ts';
import { chartedRows, chartOf, drawChart } from './chart.ts';
import { findNode, requireTools } from './machine.ts';
import { cargoTarget } from './rows/cargo-target.ts';
import { deltas } from './rows/deltas.ts';
import { hugeTree } from './rows/huge-tree.ts';
import { incremental } from './rows/incremental.ts';
import { largeFiles } from './rows/large-files.ts';
import { localFolder } from './rows/local-folder.ts';
import { manySources } from './rows/many-sources.ts';
import { nodeModules } from './rows/node-modules.ts';
import { patches } from './rows/patches.ts';
import { prune } from './rows/prune.ts';
import { replay } from './rows/replay.ts';
import { s3 } from './rows/s3.ts';
import { smallFiles } from './rows/small-files.ts';
import { trimming } from './rows/trimming.ts';
import { turn } from './rows/turn.ts';
import { render } from './table.ts';

const rows = [
  nodeModules,
  localFolder,
  cargoTarget,
  deltas,
  patches,
  largeFiles,
  smallFiles,
  incremental,
  manySources,
  trimming,
  s3,
  prune,
  turn,
  hugeTree,
  replay,
];
const usualRounds = 5;
const chartFile = 'docs/speed.svg';

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

async function run(names: string[], options: { rounds?: number; node: string; chart?: boolean }): Promise<void> {
  const isChosen = (name: string) => names.length === 0 || names.includes(name);
  if (options.chart && !chartedRows.every(isChosen)) {
    throw new BenchError(`--chart needs these rows: ${chartedRows.join(' ')}`);
  }
  requireTools();
  const node = findNode(options.node);
  mkdirSync(workFolder, { recursive: true });
  const runFolder = mkdtempSync(join(workFolder, 'run-'));
  // Also after a failure or an interrupt, as a run leaves gigabytes. `sync` spares the next run the cost.
  process.on('exit', () => {
    execFileSync('rm', ['-rf', runFolder]);
    execFileSync('sync');
  });
  process.on('SIGINT', () => process.exit(130));

  const bench: Omit<Bench, 'rounds'> = {
    node,
    folder: (label) => mkdtempSync(join(runFolder, `${label}-`)),
    say: console.error,
  };
  const sections: (Section & { row: string; rounds: number })[] = [];
  for (const row of rows.filter(({ name }) => isChosen(name))) {
    bench.say(row.name);
    const rounds = options.rounds ?? row.rounds ?? usualRounds;
    sections.push({ ...(await row.run({ ...bench, rounds })), row: row.name, rounds });
  }
  console.log(render(node, sections));
  if (options.chart) {
    writeFileSync(join(projectRoot, chartFile), drawChart(chartOf(sections)));
    bench.say(`Wrote ${chartFile}.`);
  }
}

try {
  await new Command('npm run bench --')
    .description('Times the committed action against @actions/cache and the AWS command, and prints a Markdown table.')
    .addArgument(new Argument('[rows...]', 'all unless given').choices(rows.map(({ name }) => name)))
    .option(
      '--rounds <count>',
      `saves and restores by each side (default: ${usualRounds}, and fewer for the slowest rows)`,
      count,
    )
    .option('--node <release>', 'for both sides: node-24, node-24.19 or the path of a Node', 'node-24')
    .option('--chart', `also draw ${chartFile}, from the rows ${chartedRows.join(' and ')}`)
    .action(run)
    .parseAsync();
} catch (error) {
  if (!(error instanceof BenchError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
