import { ConfigurationError } from '../../../src/base/errors.ts';
import type { FileChange } from '../changes.ts';
import type { YamlFile } from '../document.ts';
import { rewrite, type StepMove } from './rewrite.ts';
import { type CacheUse, locationOf } from './use.ts';

export interface Migration {
  changes: FileChange[];
  /** What did not carry over, each as `file:line: reason`. */
  leftOver: string[];
}

const sharedAnchorReason =
  'Its text is shared, through an anchor, with something that must stay as it is or needs other options.';
const scopeNote =
  'Entries now belong to a branch, which also reads those of the default branch. ' +
  'To share them between all branches as before, set "scope: repository"; pull requests then only read.';

/** `failed` are the moves that cannot be made. */
function rewriteFile(file: YamlFile, before: Uint8Array, moves: StepMove[]) {
  const groups = new Map<number, [StepMove, ...StepMove[]]>();
  for (const move of moves) {
    const start = file.node(move.settings)?.range?.[0] ?? 0;
    groups.set(start, [...(groups.get(start) ?? []), move] as [StepMove, ...StepMove[]]);
  }
  const change = { path: file.path, before, after: before };
  const failed: StepMove[] = [];
  // Edits go from the end of the file, so that an alias is written out before its anchor changes.
  for (const [, group] of [...groups].sort(([a], [b]) => b - a)) {
    const after = rewrite(change.after, group);
    if (after) change.after = after;
    else failed.push(...group);
  }
  return { change, failed };
}

/** A note that holds for several steps of a file is given once, with their lines. */
function notesOf(moves: StepMove[]): string[] {
  const found = new Map<string, { text: string; places: Set<string> }>();
  for (const move of moves) {
    const { file, name, settings, notes, platform } = move;
    const isFirstPlugin = platform === 'buildkite' && moves.find((other) => other.file === file) === move;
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
    for (const move of failed) skip(move, sharedAnchorReason);
    if (failed.length === 0) {
      return { changes: drafts.map(({ change }) => change), leftOver: [...leftOver, ...notesOf(moves)] };
    }
  }
}
