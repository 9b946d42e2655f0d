import { ConfigurationError } from '../../../src/base/errors.ts';
import type { FileChange } from '../changes.ts';
import type { YamlFile } from '../document.ts';
import { type Move, rewrite } from './rewrite.ts';
import { type Use, whereIs } from './use.ts';

export interface Migration {
  changes: FileChange[];
  /** What did not carry over, each as `file:line: reason`. */
  leftOver: string[];
}

const tangled = 'Its text is shared, through an anchor, with something that must stay as it is or needs other options.';
const scoped =
  'Entries now belong to a branch, which also reads those of the default branch. ' +
  'To share them between all branches as before, set "scope: repository"; pull requests then only read.';

/** `stuck` are the moves that cannot be made. */
function rewriteFile(file: YamlFile, before: Uint8Array, moves: Move[]): { change: FileChange; stuck: Move[] } {
  const groups = new Map<number, [Move, ...Move[]]>();
  for (const move of moves) {
    const start = file.node(move.settings)?.range?.[0] ?? 0;
    groups.set(start, [...(groups.get(start) ?? []), move] as [Move, ...Move[]]);
  }
  const change = { path: file.path, before, after: before };
  const stuck: Move[] = [];
  // From the end, so that what borrows from an anchor has let go of it before that changes.
  for (const [, group] of [...groups].sort(([a], [b]) => b - a)) {
    const after = rewrite(change.after, group);
    if (after) change.after = after;
    else stuck.push(...group);
  }
  return { change, stuck };
}

/** A note that holds for several steps of a file is given once, with their lines. */
function notesOf(moves: Move[]): string[] {
  const found = new Map<string, { text: string; places: Set<string> }>();
  for (const move of moves) {
    const { file, name, settings, notes, platform } = move;
    const isFirstPlugin = platform === 'buildkite' && moves.find((other) => other.file === file) === move;
    for (const { option, text } of isFirstPlugin ? [...notes, { text: scoped, option: undefined }] : notes) {
      const note = found.get(file.path + text) ?? { text, places: new Set() };
      note.places.add(whereIs(file, option ? [...settings, ...option.split('.')] : name));
      found.set(file.path + text, note);
    }
  }
  return Array.from(found.values(), ({ text, places: [first, ...others] }) => {
    const lines = others.map((place) => place.split(':').at(-1));
    return `${first}: ${text}${lines.length > 0 ? ` Also at line ${lines.join(', ')}.` : ''}`;
  });
}

/** Moves every use that can be moved safely, and says why the others stay. */
export async function moveUses(uses: Use[], saved: Map<YamlFile, Uint8Array>): Promise<Migration> {
  let moves: Move[] = [];
  const leftOver: string[] = [];
  const left = new Map<string, Use>();
  const leave = (use: Use, reason: string): void => {
    leftOver.push(`${whereIs(use.file, use.name)}: ${use.source} is left as it is. ${reason}`);
    if (!left.has(use.shares)) left.set(use.shares, use);
    moves = moves.filter((move) => move !== use);
  };
  for (const use of uses) {
    try {
      moves.push({ ...use, ...(await use.translate()) });
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
      leave(use, error.message);
    }
  }
  for (;;) {
    for (const move of moves) {
      const other = left.get(move.shares);
      if (other) leave(move, `It may share entries with the step at ${whereIs(other.file, other.name)}, which stays.`);
    }
    const drafts = [...saved].flatMap(([file, bytes]) => {
      const own = moves.filter((move) => move.file === file);
      return own.length > 0 ? rewriteFile(file, bytes, own) : [];
    });
    const stuck = drafts.flatMap((draft) => draft.stuck);
    for (const move of stuck) leave(move, tangled);
    if (stuck.length === 0) {
      return { changes: drafts.map(({ change }) => change), leftOver: [...leftOver, ...notesOf(moves)] };
    }
  }
}
