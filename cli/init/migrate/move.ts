import { ConfigurationError } from '../../../src/base/errors.ts';
import { groupBy } from '../../../src/base/lists.ts';
import type { FileChange } from '../changes.ts';
import { generatedNote, type YamlFile } from '../document.ts';
import { rewrite, type StepMove } from './rewrite.ts';
import { itemOf, reachesOut, rewriteApart } from './rewrite-apart.ts';
import { type CacheUse, giveUp, locationOf } from './use.ts';

export interface Migration {
  changes: FileChange[];
  /** What did not carry over, each as `file:line: reason`. */
  leftOver: string[];
}

const sharedAnchorReason =
  'Its text is shared, through an anchor, with something that must stay as it is or needs other options.';
const layoutReason =
  'Its job needs a new step or variable, which cannot be added where the steps use an anchor or are in [brackets]. Write the step out, and migrate again.';
const scopeNote =
  'Entries now belong to a branch, which also reads those of the default branch. ' +
  'To share them between all branches as before, set "scope: repository"; pull requests then only read.';

/** `failed` are the moves that cannot be made. */
function rewriteFile(file: YamlFile, before: Uint8Array, moves: StepMove[]) {
  const byItem = groupBy(moves, (move) => itemOf(move).join('\0'));
  const apart = [...byItem.values()]
    .filter((some) => some.length === 1)
    .flat()
    .filter((move) => file.excerpt(itemOf(move)));
  const isApart = new Set(apart);
  const tied = rewriteByGroup(
    file,
    before,
    moves.filter((move) => !isApart.has(move)),
  );
  const [first, ...others] = apart;
  const after = first && rewriteApart(tied.after, [first, ...others]);
  const rest = after ? { after, failed: [] } : rewriteOneByOne(file, tied.after, apart);
  return { change: { path: file.path, before, after: rest.after }, failed: [...tied.failed, ...rest.failed] };
}

/** Moves steps whose text may be shared through an anchor. It parses the whole file for each edit. */
function rewriteByGroup(file: YamlFile, before: Uint8Array, moves: StepMove[]) {
  const failed = moves.filter(reachesOut);
  const startOf = ({ settings, name }: StepMove): number => (file.node(settings) ?? file.node(name))?.range?.[0] ?? 0;
  const groups = groupBy(
    moves.filter((move) => !reachesOut(move)),
    startOf,
  );
  let after = before;
  // Edits go from the end of the file, so that an alias is written out before its anchor changes.
  for (const [, group] of [...groups].sort(([a], [b]) => b - a)) {
    const edited = rewrite(after, group as [StepMove, ...StepMove[]]);
    if (edited) after = edited;
    else failed.push(...group);
  }
  return { after, failed };
}

/** Finds the move that spoiled an edit of many. From the last on, so that a new step moves none that is still to come. */
function rewriteOneByOne(file: YamlFile, before: Uint8Array, moves: StepMove[]) {
  const failed: StepMove[] = [];
  let after = before;
  for (const move of moves.toReversed()) {
    const edited = rewriteApart(after, [move]) ?? rewriteByGroup(file, after, [move]).after;
    if (edited === after) failed.push(move);
    after = edited;
  }
  return { after, failed };
}

/** A note that holds for several steps of a file is given once, with their lines. */
function notesOf(moves: StepMove[]): string[] {
  const found = new Map<string, { text: string; places: Set<string> }>();
  const byFile = groupBy(moves, ({ file }) => file);
  for (const move of moves) {
    const { file, name, settings, notes, platform } = move;
    const isFirstPlugin = platform === 'buildkite' && byFile.get(file)?.[0] === move;
    for (const { option, text } of isFirstPlugin ? [...notes, { text: scopeNote, option: undefined }] : notes) {
      const note = found.get(file.path + text) ?? { text, places: new Set() };
      note.places.add(locationOf(file, option ? [...settings, ...option.split('.')] : name));
      found.set(file.path + text, note);
    }
  }
  return Array.from(found.values(), ({ text, places: [first, ...others] }) => {
    const lines = others.map((place) => place.split(':').at(-1));
    return `${first}: ${text}${lines.length > 0 ? ` Also at line ${lines.join(', ')}.` : ''}`;
  });
}

/** Moves every use that can be moved safely, and says why the others stay. */
export async function moveUses(uses: CacheUse[], saved: Map<YamlFile, Uint8Array>): Promise<Migration> {
  let moves: StepMove[] = [];
  const leftOver: string[] = [];
  const skipped = new Map<string, CacheUse>();
  const skip = (use: CacheUse, reason: string): void => {
    leftOver.push(`${locationOf(use.file, use.name)}: ${use.source} is left as it is. ${reason}`);
    if (!skipped.has(use.cacheId)) skipped.set(use.cacheId, use);
    moves = moves.filter((move) => move !== use);
  };
  for (const use of uses) {
    try {
      if (use.file.isGenerated()) giveUp(generatedNote);
      moves.push({ ...use, ...(await use.translate()) });
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
      skip(use, error.message);
    }
  }
  for (;;) {
    for (const move of moves) {
      const other = skipped.get(move.cacheId);
      if (other)
        skip(move, `It may share entries with the step at ${locationOf(other.file, other.name)}, which stays.`);
    }
    const drafts = [...saved].flatMap(([file, bytes]) => {
      const own = moves.filter((move) => move.file === file);
      return own.length > 0 ? rewriteFile(file, bytes, own) : [];
    });
    const failed = drafts.flatMap((draft) => draft.failed);
    for (const move of failed) skip(move, reachesOut(move) ? layoutReason : sharedAnchorReason);
    if (failed.length === 0) {
      return { changes: drafts.map(({ change }) => change), leftOver: [...leftOver, ...notesOf(moves)] };
    }
  }
}
