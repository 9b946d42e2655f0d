import { isDeepStrictEqual } from 'node:util';
import { ConfigurationError } from '../../../src/base/errors.ts';
import { type Splice, YamlFile, type YamlPlace } from '../document.ts';
import type { Mapping } from '../values.ts';
import { editOptions, editSource, effectiveValueOf, expectedAfter, type StepMove } from './rewrite.ts';

/** The item of a list that holds a move: its step, or its entry in `plugins`. */
export function itemOf({ name }: StepMove): YamlPlace {
  return name.slice(0, name.findLastIndex((step) => typeof step === 'number') + 1);
}

/** Whether a move changes more than its own step. */
export const reachesOut = ({ nextStep, jobVariables = {} }: StepMove): boolean =>
  nextStep !== undefined || Object.keys(jobVariables).length > 0;

/**
 * A file's bytes after moves that each have a list item to themselves. Each item is edited as a small file of its own, so
 * that the time grows only with their number. Undefined if anything else would change.
 */
export function rewriteApart(saved: Uint8Array, moves: readonly [StepMove, ...StepMove[]]): Uint8Array | undefined {
  const [{ platform, file }] = moves;
  const draft = new YamlFile(file.path, saved);
  const expected = expectedAfter(draft, moves, platform);
  const splices: Splice[] = [];
  const jobsWithVariables = new Set<unknown>();
  try {
    for (const move of moves) {
      const item = itemOf(move);
      const excerpt = draft.excerpt(item);
      if (!excerpt) return undefined;
      const inExcerpt = (place: YamlPlace): YamlPlace => [0, ...place.slice(item.length)];
      const part = new YamlFile(file.path, `${excerpt.text}\n`);
      const moveInPart = { ...move, name: inExcerpt(move.name), settings: inExcerpt(move.settings) };
      editOptions(part, moveInPart);
      editSource(part, moveInPart);
      splices.push({ ...excerpt, text: part.text.replace(/\n$/, '') });
      if (move.nextStep) splices.push(draft.toInsert(item.slice(0, -1), Number(item.at(-1)) + 1, move.nextStep));
      if (jobsWithVariables.has(item[1])) continue;
      const additions = toAddVariables(draft, item.slice(0, -2), move.jobVariables ?? {});
      if (additions.length > 0) jobsWithVariables.add(item[1]);
      splices.push(...additions);
    }
    draft.spliceAll(splices);
  } catch (error) {
    if (error instanceof ConfigurationError) return undefined;
    throw error;
  }
  return isDeepStrictEqual(effectiveValueOf(draft, platform), expected) ? draft.change()?.after : undefined;
}

function toAddVariables(file: YamlFile, job: YamlPlace, variables: Mapping): Splice[] {
  const entries = Object.entries(variables);
  if (entries.length === 0) return [];
  if (file.get([...job, 'env']) === undefined) return [file.toAddKey(job, 'env', variables, 'steps')];
  return entries.map(([name, value]) => file.toAddKey([...job, 'env'], name, value));
}
