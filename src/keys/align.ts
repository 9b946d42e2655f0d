/** Splits another key into the fields of ours. That shows which field differs, though entries do not record fields. */

/** One field of our own key: fixed text, or the value of one expression. */
export interface KeyField {
  text: string;
  /** What the other key may have here: only the same text, a digest of the same length, or any text. */
  accepts: 'fixed' | 'digest' | 'any';
}

const maxSteps = 1_000_000;

/** One way to match the fields so far to the other key, up to position `end`. */
interface Alignment {
  changes: number;
  end: number;
  previous?: Alignment;
}

const better = (a: Alignment | undefined, b: Alignment | undefined): Alignment | undefined =>
  !a || (b && b.changes < a.changes) ? b : a;

/** The other key's text for each field, chosen so that the fewest differ. Undefined if it has another shape. */
export function alignKey(fields: readonly KeyField[], other: string): string[] | undefined {
  if (fields.length * other.length > maxSteps) return undefined;
  let bestByEnd: (Alignment | undefined)[] = [{ changes: 0, end: 0 }];
  for (const { text, accepts } of fields) {
    const next: typeof bestByEnd = [];
    const offer = (previous: Alignment | undefined, end: number, cost: number): void => {
      if (previous) next[end] = better(next[end], { changes: previous.changes + cost, end, previous });
    };
    let bestSoFar: Alignment | undefined;
    for (let at = 0; at <= other.length; at++) {
      const previous = bestByEnd[at];
      bestSoFar = better(bestSoFar, previous);
      if (accepts === 'any') offer(bestSoFar, at, 1);
      if (!previous) continue;
      const found = other.slice(at, at + text.length);
      if (found === text) offer(previous, at + text.length, 0);
      else if (accepts === 'digest' && /^[0-9a-f]+$/.test(found)) offer(previous, at + text.length, 1);
    }
    bestByEnd = next;
  }
  const texts: string[] = [];
  for (let step = bestByEnd[other.length]; step?.previous; step = step.previous) {
    texts.unshift(other.slice(step.previous.end, step.end));
  }
  return bestByEnd[other.length] && texts;
}
