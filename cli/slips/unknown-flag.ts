import { alternatives, isTypoOf, nearest } from '../../src/options/nearest.ts';
import { flagNameOf } from '../flags.ts';
import { optionsOf, type Subcommand } from '../subcommand.ts';

/** What other tools call these flags. */
const synonyms = new Map([
  ['dir', 'path'],
  ['directory', 'path'],
  ['folder', 'path'],
  ['files', 'path'],
  ['bucket', 'store'],
  ['backend', 'store'],
  ['cache-dir', 'store'],
  ['fallback', 'restore-keys'],
  ['fallback-keys', 'restore-keys'],
  ['debug', 'verbose'],
]);

/** More suggestions than this are a list to read, and no longer a hint. */
const mostSuggestions = 3;

const namesOf = (subcommand: Subcommand): string[] => [
  ...optionsOf(subcommand).map((option) => flagNameOf(option).slice(2)),
  'help',
];

const didYouMean = (names: readonly string[]): string =>
  `Did you mean ${alternatives(names.map((name) => `--${name}`))}?`;

/** The remedy for a flag that the subcommand does not have. `flag` has its dashes, and no `=value`. */
export function unknownFlag(flag: string, subcommand: Subcommand, subcommands: readonly Subcommand[]): string {
  const seeHelp = `"pitlane ${subcommand.name} --help" lists the options.`;
  if (!flag.startsWith('--')) return shortFlag(flag, subcommand, seeHelp);
  return `Unknown option ${flag}. ${remedyFor(flag.slice(2), subcommand, subcommands) ?? seeHelp}`;
}

function shortFlag(flag: string, subcommand: Subcommand, seeHelp: string): string {
  const names = namesOf(subcommand);
  const word = flag.slice(1);
  if (names.includes(word)) return `Unknown option ${flag}. ${didYouMean([word])}`;
  // What follows the letter may be a secret value, as in `-tTOKEN`.
  const letter = word.charAt(0);
  const usual = subcommand.usualFlags?.filter((name) => name.startsWith(letter)) ?? [];
  const meant = usual.length > 0 ? usual : names.filter((name) => name.startsWith(letter));
  const remedy = meant.length > 0 ? didYouMean(meant.slice(0, mostSuggestions)) : seeHelp;
  return `Unknown option -${letter}. Options are written out in full. ${remedy}`;
}

function remedyFor(name: string, subcommand: Subcommand, subcommands: readonly Subcommand[]): string | undefined {
  const names = namesOf(subcommand);
  const likely = names.find((known) => known === synonyms.get(name) || isTypoOf(name, known));
  if (likely) return didYouMean([likely]);
  if (names.includes(`no-${name}`)) return `It is on already, and --no-${name} turns it off.`;
  if (name === 'exclude' && names.includes('path')) return "To leave files out, use: --path '!pattern'";
  const negated = optionsOf(subcommand).find((option) => name === `no-${option.name}`);
  if (negated?.kind.choices?.includes('false')) return `Use: --${negated.name} false`;
  if (negated?.kind.shape === 'switch') return `Leave it out: --${negated.name} is off unless you give it.`;
  const owners = subcommands.filter((other) => namesOf(other).includes(name)).map((other) => `"pitlane ${other.name}"`);
  if (owners.length > mostSuggestions) return `"pitlane ${subcommand.name}" has no use for it, so leave it out.`;
  if (owners.length > 0) return `It goes with ${alternatives(owners)}.`;
  const meant = nearest(name, names);
  return meant && didYouMean([meant]);
}
