import { styleText } from 'node:util';
import { ConfigurationError } from '../../src/base/errors.ts';
import { initOptions } from '../../src/options/tables/init-options.ts';
import { printable } from '../../src/report/plain.ts';
import { exitCodeOfSignal, exitCodes } from '../exit-codes.ts';
import type { Invocation } from '../invocation.ts';
import { diffOf, shownPath, writeChanges } from './changes.ts';
import { Interrupted, Questions } from './questions.ts';
import { Wizard } from './wizard.ts';

const colours = { '+': 'green', '-': 'red', '@': 'cyan' } as const;

function colouredLine(line: string): string {
  const colour = process.stdout.isTTY && process.stdout.hasColors() && colours[line[0] as keyof typeof colours];
  const text = line.split('\t').map(printable).join('\t');
  return colour ? styleText(colour, text) : text;
}

export async function init(invocation: Invocation): Promise<number> {
  const { output, given, cancellation } = invocation;
  const { yes, dryRun, migrate } = invocation.settings(initOptions);
  const canAsk = process.stdin.isTTY && process.stderr.isTTY && !output.json;
  if (!canAsk && !yes && !dryRun) {
    throw new ConfigurationError(
      `"init" cannot ask its questions ${output.json ? 'under --json' : 'without a terminal'}. Add --dry-run to see what the defaults would change, or --yes to write that.`,
    );
  }
  const extra = Object.keys(given).find(
    (name) => !['yes', 'dry-run', 'migrate', 'source', 'pin', 'json'].includes(name),
  );
  if (migrate && extra) throw new ConfigurationError(`The option --${extra} does not go with --migrate. Remove it.`);

  const directory = process.cwd();
  const { signal } = cancellation;
  const terminal = canAsk && !yes ? { input: process.stdin, output: process.stderr, signal } : undefined;
  const questions = new Questions(terminal);
  try {
    const wizard = new Wizard(directory, given, questions);
    const { changes, notes } = await (migrate ? wizard.migrate(process.env) : wizard.setUp(await invocation.context()));
    const diffs = changes.map((change) => diffOf(directory, change));
    const paths = changes.map(({ path }) => shownPath(directory, path));
    if (!output.json) output.result({}, diffs.flat().map(colouredLine));
    for (const note of notes) output.note(`note: ${note}`);

    const written = changes.length > 0 && !dryRun && (await questions.confirm(`Write ${paths.join(', ')}?`));
    signal.throwIfAborted();
    if (written) await writeChanges(directory, changes);
    const files = paths.map((path, index) => ({ path, diff: `${diffs[index]?.join('\n')}\n` }));
    output.result({ written, files, notes }, []);
    if (changes.length === 0) output.note('Nothing to change.');
    else output.note(written ? `Wrote ${paths.join(', ')}.` : 'Nothing was written.');
    return exitCodes.done;
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    output.note('Cancelled. Nothing was written.');
    return exitCodeOfSignal(cancellation.cause ?? 'SIGINT');
  }
}
