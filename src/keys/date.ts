import type { Refuse } from '../options/option.ts';

const day = 86_400_000;

const dayOfYear = (date: Date): number => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / day);
const sinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;
/** An ISO week belongs to the year that holds its Thursday. */
const thursdayOf = (date: Date): Date => new Date(date.getTime() + (3 - sinceMonday(date)) * day);

/** Each `%` directive gives its value, and the width to which zeros pad it. */
const directives: Record<string, (date: Date) => [value: number | string, width?: number]> = {
  Y: (date) => [date.getUTCFullYear()],
  y: (date) => [date.getUTCFullYear() % 100, 2],
  q: (date) => [Math.floor(date.getUTCMonth() / 3) + 1],
  m: (date) => [date.getUTCMonth() + 1, 2],
  b: (date) => [date.toUTCString().slice(8, 11)],
  d: (date) => [date.getUTCDate(), 2],
  j: (date) => [dayOfYear(date) + 1, 3],
  F: (date) => [date.toISOString().slice(0, 10)],
  G: (date) => [thursdayOf(date).getUTCFullYear()],
  g: (date) => [thursdayOf(date).getUTCFullYear() % 100, 2],
  V: (date) => [Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1, 2],
  U: (date) => [Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7), 2],
  W: (date) => [Math.floor((dayOfYear(date) + 7 - sinceMonday(date)) / 7), 2],
  a: (date) => [date.toUTCString().slice(0, 3)],
  u: (date) => [sinceMonday(date) + 1],
  w: (date) => [date.getUTCDay()],
  H: (date) => [date.getUTCHours(), 2],
  M: (date) => [date.getUTCMinutes(), 2],
  S: (date) => [date.getUTCSeconds(), 2],
  T: (date) => [date.toISOString().slice(11, 19)],
  s: (date) => [Math.floor(date.getTime() / 1000)],
  '%': () => ['%'],
};

/** Formats a time as `date -u +FORMAT` does. */
export function formatDate(format: string, milliseconds: number, refuse: Refuse): string {
  if (!format.includes('%')) refuse('has a date that never changes. Use a format such as "%Y-%m".');
  return format.replace(/%(-?)(.?)/gs, (whole, unpadded: string, letter: string) => {
    const directive = directives[letter];
    if (!directive) refuse(`has the unknown date format "${whole}". Use %${Object.keys(directives).join(' %')}.`);
    const [value, width = 0] = directive(new Date(milliseconds));
    return String(value).padStart(unpadded ? 0 : width, '0');
  });
}
