import { ConfigurationError } from '../../../src/errors.ts';
import type { FileChange } from '../changes.ts';
import { YamlFile } from '../document.ts';
import { type Edit, editFor, type Move } from './rewrite.ts';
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

/** Tries the moves on a copy of the file. `stuck` are those that cannot be made. */
function rehearse(file: YamlFile, moves: Move[]): { file: YamlFile; edits: Edit[]; stuck: Move[] } {
  const groups = new Map<number, [Move, ...Move[]]>();
  for (const move of moves) {
    const start = file.node(move.settings)?.range?.[0] ?? 0;
    groups.set(start, [...(groups.get(start) ?? []), move] as [Move, ...Move[]]);
  }
  const draft = new YamlFile(file.path, file.text);
  const edits: Edit[] = [];
  const stuck: Move[] = [];
  // From the end, so that what borrows from an anchor has let go of it before that changes.
  for (const [, group] of [...groups].sort(([a], [b]) => b - a)) {
    const edit = editFor(draft, group);
    edit?.(draft);
    if (edit) edits.push(edit);
    else stuck.push(...group);
  }
  return { file, edits, stuck };
}

function notesOf(moves: Move[]): string[] {
  return moves.flatMap((move) => {
    const { file, name, settings, notes, platform } = move;
    const isFirstPlugin = platform === 'buildkite' && moves.find((other) => other.file === file) === move;
    return [...notes, ...(isFirstPlugin ? [{ text: scoped, option: undefined }] : [])].map(
      ({ option, text }) => `${whereIs(file, option ? [...settings, ...option.split('.')] : name)}: ${text}`,
    );
  });
}

/** Moves every use that can be moved safely, and says why the others stay. */
export async function moveUses(uses: Use[]): Promise<Migration> {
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
    const drafts = [...new Set(moves.map(({ file }) => file))].map((file) => {
      const own = moves.filter((move) => move.file === file);
      return rehearse(file, own);
    });
    const stuck = drafts.flatMap((draft) => draft.stuck);
    for (const move of stuck) leave(move, tangled);
    if (stuck.length > 0) continue;

    leftOver.push(...notesOf(moves));
    const changes = drafts.flatMap(({ file, edits }) => {
      for (const edit of edits) edit(file);
      return file.change() ?? [];
    });
    return { changes, leftOver };
  }
}
