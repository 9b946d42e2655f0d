/**
 * Finds the first mistake in a command line, before Commander reads it. Commander reports mistakes only as English, and
 * out of order: in `pitlane run npm ci --silent` it blames `--silent`, and in `pitlane run node --version` nothing.
 */
import type { Option } from '../../src/options/option.ts';
import { flagNameOf } from '../flags.ts';
import { optionsOf, type Subcommand } from '../subcommand.ts';
import { type GivenFlag, strayWord } from './stray-word.ts';
import { unknownCommand } from './unknown-command.ts';
import { unknownFlag } from './unknown-flag.ts';

/** Commander answers these by itself, wherever they stand. */
const builtInFlags = ['-h', '--help', '--version'];

/** A lone dash and a negative number are ordinary words. */
const isFlag = (word: string): boolean => /^-[^\d.]/.test(word);

/** The mistake and its remedy, or `undefined` if there is none. What to type instead follows a line break. */
export function findSlip(args: readonly string[], subcommands: readonly Subcommand[]): string | undefined {
  const asksForHelp = args[0] === 'help';
  const words = asksForHelp ? args.slice(1) : args;
  const [name, ...rest] = words;
  if (name === undefined || name === 'help' || builtInFlags.includes(name)) return undefined;
  const subcommand = subcommands.find((one) => one.name === name);
  if (!subcommand) return unknownCommand(name, rest, subcommands);
  return asksForHelp ? undefined : findSlipAfter(subcommand, rest, subcommands);
}

function findSlipAfter(subcommand: Subcommand, args: string[], subcommands: readonly Subcommand[]): string | undefined {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const hasDashes = end < args.length;
  const optionNamed = (flag: string): Option | undefined =>
    optionsOf(subcommand).find((option) => flag === flagNameOf(option));
  const { operand, takesCommand } = subcommand;
  let operandsLeft = operand ? 1 : 0;
  if (operand?.kind.shape === 'list') operandsLeft = Number.POSITIVE_INFINITY;
  let previous: GivenFlag | undefined;

  for (let at = 0; at < end; at++) {
    const word = args[at] as string;
    if (builtInFlags.includes(word)) return undefined;
    if (!isFlag(word)) {
      if (operandsLeft === 0) return strayWord(word, { subcommand, previous, hasDashes });
      operandsLeft--;
      previous = undefined;
      continue;
    }
    // Only the flag's name goes into a message, because the value of a mistyped `--token=…` must not reach the log.
    const [flag = '', ...afterEquals] = word.split('=');
    const option = optionNamed(flag);
    if (!option) return unknownFlag(flag, subcommand, subcommands);
    previous = { option, value: afterEquals.join('=') };
    const isSwitch = option.kind.shape === 'switch';
    const hasValue = afterEquals.length > 0;
    if (isSwitch && hasValue) return `The option ${flag} takes no value. Give the flag alone, or leave it out.`;
    if (isSwitch || hasValue) continue;
    at++;
    if (at === end) return `The option ${flag} needs a value:\n${flag} <${option.kind.placeholder}>`;
    previous.value = args[at] as string;
    // The flag's own parser refuses a value that is another flag.
    if (optionNamed(previous.value)) return undefined;
  }

  const afterDashes = args.slice(end + 1);
  if (takesCommand || afterDashes.length <= operandsLeft) return undefined;
  return `"pitlane ${subcommand.name}" runs no command after "--". To cache around a command, use "pitlane run".`;
}
