import { distance } from 'fastest-levenshtein';

const letters = (word: string): string => word.toLowerCase().replace(/[-_.\s]/g, '');

/** The candidate that `word` most likely is a slip for, if any is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = letters(word);
  let best: { candidate: string; cost: number } | undefined;
  for (const candidate of candidates) {
    const meant = letters(candidate);
    const cost = distance(typed, meant);
    const reordered = [...typed].sort().join('') === [...meant].sort().join('');
    const partial = Math.min(typed.length, meant.length) >= 3 && (meant.includes(typed) || typed.includes(meant));
    const close = reordered || partial || cost <= Math.max(1, Math.floor(meant.length * 0.4));
    if (close && (!best || cost < best.cost)) best = { candidate, cost };
  }
  return best?.candidate;
}

/** Stricter than `nearest`: the same letters but for one, in any order and with any separators. */
export function isTypoOf(word: string, candidate: string): boolean {
  const [typed, meant] = [letters(word), letters(candidate)];
  return distance(typed, meant) <= 1 || [...typed].sort().join('') === [...meant].sort().join('');
}

/** "a, b or c". */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}

/** A user's value inside a message: on one line, and short. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 120 ? `${value.slice(0, 120)}…` : value);
}
