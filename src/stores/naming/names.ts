/** An entry's stored name: `ok.KEY@GENERATION.FAMILY.ORIGIN.BASE.CASE`. docs/reference/format.md explains each part. */
import { randomInt } from 'node:crypto';
import { shortDigest } from '../../base/digest.ts';
import { escapeText, unescapeText } from './escape.ts';

export interface EntryName {
  /** Set if the job had failed or files were left out. Such an entry is only ever a fallback. */
  failed: boolean;
  /** The key in lower case, escaped and, if need be, shortened. */
  stem: string;
  /** The time of the save and a random part, and so unique. Of two generations the newer sorts first. */
  generation: string;
  /** A digest that the successive keys of one cache share. */
  family: string;
  /** A digest of the repository that saved it. */
  origin: string;
  /** For a delta or an alias, the generation of its base. Otherwise empty. */
  base: string;
  /** Which of the key's first letters are capitals, so that a listing can show it as it was written. */
  capitals: string;
}

const shortenedMark = '==';
const digestLength = 32;
const capitalsKept = 100;
const timeDigits = 9;
const endOfTime = 36 ** timeDigits - 1;
const namePattern =
  /^(ok|failed)\.([a-z0-9._=-]+)@([a-z0-9]{17})\.([0-9a-f]{10})\.([0-9a-f]{6})\.([a-z0-9]{17}|)\.([0-9a-v]{1,20})$/;

/** Lower-cases letter by letter, because `toLowerCase` treats a final sigma differently, which would break prefixes. */
export function foldKey(key: string): string {
  return Array.from(key, (character) => character.toLowerCase()).join('');
}

function headLength(maxLength: number): number {
  return maxLength - shortenedMark.length - digestLength;
}

export function stemOf(key: string, maxLength: number): string {
  const escaped = escapeText(foldKey(key));
  if (escaped.length <= maxLength) return escaped;
  return escaped.slice(0, headLength(maxLength)) + shortenedMark + shortDigest(escaped, digestLength);
}

const statusPrefix = (failed: boolean): string => (failed ? 'failed.' : 'ok.');

/** What the names of the entries with exactly this key start with. */
export function exactPrefix(key: string, failed: boolean, maxLength: number): string {
  return `${statusPrefix(failed)}${stemOf(key, maxLength)}@`;
}

/** What the names of keys with this prefix start with. A very long prefix is cut, so a match needs checking. */
export function fallbackPrefix(prefix: string, failed: boolean, maxLength: number): string {
  return statusPrefix(failed) + escapeText(foldKey(prefix)).slice(0, headLength(maxLength));
}

/** What the name of an entry's base starts with, if that was saved under the same key. */
export function likelyBasePrefix({ stem, base }: EntryName): string {
  return `${statusPrefix(false)}${stem}@${base}.`;
}

export function capitalsOf(key: string): string {
  const bits = Array.from(key.replace(/[^a-z]/gi, '').slice(0, capitalsKept), (letter) => (letter < 'a' ? 1 : 0));
  return BigInt(`0b0${bits.reverse().join('')}`).toString(32);
}

/** The key for people to read. A shortened one ends in an ellipsis. */
export function keyOf({ stem, capitals }: EntryName): string {
  const [head = '', digest] = stem.split(shortenedMark);
  const key = digest === undefined ? unescapeText(head) : `${unescapeText(head.replace(/=.?$/, '')).toWellFormed()}…`;
  let bits = Array.from(capitals).reduce((sum, digit) => sum * 32n + BigInt(Number.parseInt(digit, 32)), 0n);
  if (bits === 0n) return key;
  return key.replace(/[a-z]/g, (letter) => {
    const capital = bits % 2n === 1n;
    bits /= 2n;
    return capital ? letter.toUpperCase() : letter;
  });
}

/** The key with `*` for what looks like a digest, a date or a run number: a guess at the part that stays the same. */
export function keyPatternOf(key: string): string {
  return key.replace(/[0-9a-f]{7,}|\d{4}(?:-\d\d){1,2}\b/gi, '*');
}

export function newGeneration(time: number): string {
  const digits = (value: number, width: number): string => value.toString(36).padStart(width, '0');
  return digits(Math.max(0, endOfTime - Math.floor(time)), timeDigits) + digits(randomInt(36 ** 8), 8);
}

/** When the entry was saved, by the clock of the machine that saved it. */
export function timeOfGeneration(generation: string): number {
  return endOfTime - Number.parseInt(generation.slice(0, timeDigits), 36);
}

export function newestFirst(a: { name: EntryName }, b: { name: EntryName }): number {
  return a.name.generation < b.name.generation ? -1 : Number(a.name.generation > b.name.generation);
}

export function formatName({ failed, stem, generation, family, origin, base, capitals }: EntryName): string {
  return `${statusPrefix(failed)}${stem}@${generation}.${family}.${origin}.${base}.${capitals}`;
}

/** Gives undefined for text that pitlane did not write. */
export function parseName(text: string): EntryName | undefined {
  const [, mark, stem, generation = '', family = '', origin = '', base = '', capitals = ''] =
    namePattern.exec(text) ?? [];
  if (stem === undefined) return undefined;
  return { failed: mark === 'failed', stem, generation, family, origin, base, capitals };
}
