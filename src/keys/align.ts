/** Reads another key as if our template had made it, which tells what each part was without anything being recorded. */

/** A stretch of our own key. */
export interface KeyField {
  text: string;
  /** What else may stand there: nothing, a digest of the same length, or any text. */
  accepts: 'fixed' | 'digest' | 'any';
}

const mostSteps = 1_000_000;

/** One way to account for the start of the other key. */
interface Reading {
  changes: number;
  end: number;
  before?: Reading;
}

const better = (a: Reading | undefined, b: Reading | undefined): Reading | undefined =>
  !a || (b && b.changes < a.changes) ? b : a;

/** The other key's text for each slot, such that the fewest differ. Nothing if it has another shape. */
export function alignKey(slots: readonly KeyField[], other: string): string[] | undefined {
  if (slots.length * other.length > mostSteps) return undefined;
  let byEnd: (Reading | undefined)[] = [{ changes: 0, end: 0 }];
  for (const { text, accepts: room } of slots) {
    const next: typeof byEnd = [];
    const offer = (before: Reading | undefined, end: number, cost: number): void => {
      if (before) next[end] = better(next[end], { changes: before.changes + cost, end, before });
    };
    let bestSoFar: Reading | undefined;
    for (let at = 0; at <= other.length; at++) {
      const before = byEnd[at];
      bestSoFar = better(bestSoFar, before);
      if (room === 'any') offer(bestSoFar, at, 1);
      if (!before) continue;
      const found = other.slice(at, at + text.length);
      if (found === text) offer(before, at + text.length, 0);
      else if (room === 'digest' && /^[0-9a-f]+$/.test(found)) offer(before, at + text.length, 1);
    }
    byEnd = next;
  }
  const texts: string[] = [];
  for (let step = byEnd[other.length]; step?.before; step = step.before) {
    texts.unshift(other.slice(step.before.end, step.end));
  }
  return byEnd[other.length] && texts;
}
