import { alternatives, nearest, quoted } from '../../src/options/nearest.ts';
import type { Subcommand } from '../subcommand.ts';

/** What other tools call these commands. */
const synonyms = new Map([
  ['cache', ['run', 'restore', 'save']],
  ['exec', ['run']],
  ['load', ['restore']],
  ['download', ['restore']],
  ['pull', ['restore']],
  ['store', ['save']],
  ['upload', ['save']],
  ['push', ['save']],
  ['ls', ['list']],
  ['status', ['list', 'explain']],
  ['why', ['explain']],
  ['rm', ['delete']],
  ['remove', ['delete']],
  ['clean', ['prune', 'delete']],
  ['clear', ['prune', 'delete']],
  ['purge', ['prune', 'delete']],
  ['gc', ['prune']],
  ['setup', ['init']],
  ['install', ['init']],
  ['migrate', ['init --migrate']],
  ['version', ['--version']],
]);

const seeHelp = '"pitlane --help" lists the commands.';

/** The remedy for a first word that names no subcommand. `rest` are the words after it. */
export function unknownCommand(word: string, rest: readonly string[], subcommands: readonly Subcommand[]): string {
  const names = subcommands.map(({ name }) => name);
  if (word.startsWith('-')) return flagBeforeCommand(word, rest, names);
  const unknown = `Unknown command ${quoted(word)}.`;
  if (word === 'approve') return `${unknown} Only the GitHub action and the Buildkite plugin can ask for approval.`;
  const [next = ''] = rest;
  const isPrefix = word === 'cache' && names.includes(next);
  const meant = isPrefix ? [next] : (synonyms.get(word) ?? [nearest(word, [...names, 'help']) ?? []].flat());
  if (meant.length > 0) return `${unknown} Did you mean ${alternatives(meant.map((name) => `"pitlane ${name}"`))}?`;
  if (rest.length === 0) return `${unknown} ${seeHelp}`;
  return `${unknown} To cache around a command of your own, put it after "pitlane run --". ${seeHelp}`;
}

function flagBeforeCommand(word: string, rest: readonly string[], names: readonly string[]): string {
  if (/^-(v|V|version)$/.test(word)) return `Unknown option ${word}. Did you mean --version?`;
  const meant = word.startsWith('--') ? nearest(word.split('=')[0] ?? '', ['--help', '--version']) : undefined;
  const name = rest.find((later) => names.includes(later));
  if (name) return `Put the command before its options:\npitlane ${name} [options]`;
  if (meant) return `Unknown option ${word.split('=')[0]}. Did you mean ${meant}?`;
  return `Name a command first:\npitlane run [options] -- npm ci`;
}
