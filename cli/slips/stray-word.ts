/** The remedy for a word that is neither a flag, nor a flag's value, nor an operand. */
import { existsSync } from 'node:fs';
import { quoted } from '../../src/options/nearest.ts';
import type { Option } from '../../src/options/option.ts';
import { presetNames } from '../../src/options/tables/preset-names.ts';
import type { Subcommand } from '../subcommand.ts';

export interface GivenFlag {
  option: Option;
  value: string;
}

interface Surroundings {
  subcommand: Subcommand;
  /** The flag right before the word. */
  previous: GivenFlag | undefined;
  /** Whether `--` comes later in the line. */
  hasDashes: boolean;
}

const isPreset = (word: string): boolean => presetNames.some((name) => name === word);

/** The word as it could be typed again, or a placeholder if it would need quotes. */
const typed = (word: string): string => (/^[\w@%+=:,./~-]{1,60}$/.test(word) ? word : '…');

export function strayWord(word: string, surroundings: Surroundings): string {
  return `Unexpected argument ${quoted(word)}. ${remedyFor(word, surroundings)}`;
}

function remedyFor(word: string, { subcommand, previous, hasDashes }: Surroundings): string {
  const { name, takesCommand, operand } = subcommand;
  if (previous?.value.includes('{{') && !previous.value.includes('}}')) {
    return `Put the template in quotes:\n--${previous.option.name} 'name-{{ commit }}'`;
  }
  if (previous?.option.kind.shape === 'switch' && /^(true|false)$/.test(word)) {
    return `--${previous.option.name} takes no value. Give the flag alone, or leave it out.`;
  }
  if (word === 'help') return `For help, run:\npitlane ${name} --help`;
  const repeat = previous?.option.kind.shape === 'list' ? repeatRemedy(word, previous.option) : undefined;
  if (takesCommand && !hasDashes) {
    // A word that names a file may be a second path, from a glob, as well as a script to run.
    const mayBePath = repeat && existsSync(word) && !word.startsWith('./');
    if (mayBePath) return `Put "--" before the command. ${repeat}`;
    return `Put "--" before the command:\npitlane ${name} [options] -- ${typed(word)} …`;
  }
  if (repeat) return repeat;
  if (name === 'put') return `"pitlane put" takes one key, and reads standard input:\npitlane put KEY < ${typed(word)}`;
  if (name === 'get')
    return `"pitlane get" takes one key, and writes standard output:\npitlane get KEY > ${typed(word)}`;
  if (operand) return `"pitlane ${name}" takes one ${operand.kind.placeholder}. Put it in quotes if it has spaces.`;
  const flag = flagFor(word, subcommand);
  if (flag) return `Use --${flag}:\npitlane ${name} --${flag} ${typed(word)}${takesCommand ? ' -- …' : ''}`;
  return `"pitlane ${name}" takes only options. See "pitlane ${name} --help".`;
}

function repeatRemedy(word: string, { name, kind }: Option): string {
  const repeat = `Repeat --${name} for each value:\n--${name} … --${name} ${typed(word)}`;
  if (kind.placeholder !== 'pattern') return repeat;
  return `Put a glob in quotes, or the shell expands it. ${repeat}`;
}

function flagFor(word: string, { forgottenFlag }: Subcommand): string | undefined {
  return forgottenFlag === 'path' && isPreset(word) && !existsSync(word) ? 'preset' : forgottenFlag;
}
