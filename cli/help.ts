/** The layout of `--help`: examples first, then the usual flags, then the rest. */
import type { Command, Option as Flag } from 'commander';
import type { Example, Subcommand } from './subcommand.ts';

const usualHeading = 'Usual options:';

export const programExamples: Example[] = [
  { purpose: 'Add caching to a GitHub workflow or a Buildkite pipeline', command: 'pitlane init' },
  {
    purpose: "Restore npm's downloads, install, and save them",
    command: 'pitlane run --preset npm -- npm ci',
  },
  { purpose: "Show a command's examples and options", command: 'pitlane help run' },
];

/** An example is broken into lines by hand, because a line that Commander wrapped could not be pasted into a shell. */
function examplesText(examples: readonly Example[]): string {
  const blocks = examples.map(({ purpose, command }) => `  # ${purpose}\n  ${command.replaceAll('\n', '\n    ')}`);
  return `${examples.length > 1 ? 'Examples' : 'Example'}:\n${blocks.join('\n\n')}`;
}

export const programEpilogue = `
${examplesText(programExamples)}

Exit codes:
  0  Done, even after a miss
  1  Failed
  2  Wrong configuration
  3  A miss under "exists", "get" or --fail-on-cache-miss
  4  "turn" was superseded by a newer run
  5  "turn" found the queue full, or waited too long
Once their command has started, "run" and "turn" exit with its code.`;

/** Moves a subcommand's usual flags to a group of their own, which comes first. */
export function usualFirst(flags: readonly Flag[], { usualFlags }: Subcommand): Flag[] {
  if (!usualFlags) return [...flags];
  const usual = usualFlags.flatMap((name) => flags.find((flag) => flag.name() === name) ?? []);
  const others = flags.filter((flag) => !usual.includes(flag));
  for (const flag of usual) flag.helpGroup(usualHeading);
  return [...usual, ...others];
}

/** `isShort` is for `-h`, which leaves out all but the usual flags. */
export function describeSubcommand(command: Command, subcommand: Subcommand, isShort: boolean): void {
  const { name, summary, details, examples, operand, takesCommand, usualFlags } = subcommand;
  const repeats = operand?.kind.shape === 'list' ? '...' : '';
  const operandUsage = operand ? ` [${operand.kind.placeholder}${repeats}]` : '';
  const description = [`${summary}.`, details].filter(Boolean).join(' ');
  command.summary(summary);
  command.usage(`[options]${operandUsage}${takesCommand ? ' -- <command...>' : ''}`);
  command.description(`${description}\n\n${examplesText(examples)}`);
  if (!isShort || !usualFlags) return;
  command.configureHelp({
    visibleOptions: ({ options }) => options.filter((flag) => usualFlags.includes(flag.name())),
  });
  command.addHelpText('after', `\n"pitlane ${name} --help" lists every option.`);
}
