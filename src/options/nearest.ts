/** Helpers for messages about what a user wrote: "Did you mean", lists of choices, and quoting. */
import { distance } from 'fastest-levenshtein';

const letters = (word: string): string => word.toLowerCase().replace(/[-_.\s]/g, '');
const haveSameLetters = (a: string, b: string): boolean => [...a].sort().join('') === [...b].sort().join('');

/** The candidate of which `word` is most likely a typo, if any is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = letters(word);
  let best: { candidate: string; cost: number } | undefined;
  for (const candidate of candidates) {
    const meant = letters(candidate);
    const cost = distance(typed, meant);
    const partial = Math.min(typed.length, meant.length) >= 3 && (meant.includes(typed) || typed.includes(meant));
    const close = haveSameLetters(typed, meant) || partial || cost <= Math.max(1, Math.floor(meant.length * 0.4));
    if (close && (!best || cost < best.cost)) best = { candidate, cost };
  }
  return best?.candidate;
}

/** Stricter than `nearest`: one letter is wrong, or the letters are in another order. Separators are ignored. */
export function isTypoOf(word: string, candidate: string): boolean {
  const [typed, meant] = [letters(word), letters(candidate)];
  return distance(typed, meant) <= 1 || haveSameLetters(typed, meant);
}

/** "a, b or c". */
export function alternatives(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}

/** A user's value inside a message: on one line, and short. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 120 ? `${value.slice(0, 120)}…` : value);
}
