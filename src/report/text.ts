/** The text of `list`, `delete` and `verify`. Its lines are safe to print as they are. */
import { formatBytes, formatCount, formatMinute } from '../base/units.ts';
import { plainLine, printable } from './plain.ts';
import type { EntriesReport, VerifyReport } from './report.ts';

export function entriesText({ store, entries }: EntriesReport): string[] {
  if (entries.length === 0) return [plainLine(`No entries in ${store}.`)];
  const byGeneration = new Map(entries.map((entry) => [entry.generation, entry]));
  const restsOn = (generation: string): string => {
    const base = byGeneration.get(generation);
    return base
      ? printable(`${base.key} (${base.scope}, ${formatMinute(base.created)})`)
      : 'an entry that is not listed here';
  };
  const rows = entries.map((entry) => [
    printable(entry.key) + (entry.failed ? ' (only a fallback)' : ''),
    printable(entry.scope),
    formatBytes(entry.bytes),
    formatMinute(entry.created),
    formatMinute(entry.lastUsed),
    entry.base ? restsOn(entry.base) : '',
  ]);
  const bytes = entries.reduce((sum, entry) => sum + entry.bytes, 0);
  return [
    ...aligned([
      ['KEY', 'SCOPE', 'SIZE', 'CREATED (UTC)', 'LAST USED (UTC)', entries.some(({ base }) => base) ? 'RESTS ON' : ''],
      ...rows,
    ]),
    `${formatCount(entries.length, 'entry', 'entries')}, ${formatBytes(bytes)}, in ${store}.`,
  ].map(plainLine);
}

export function dependentsText({ dependents = [] }: EntriesReport): string[] {
  const names = new Set(dependents.map(({ key, scope }) => `  "${key}" of ${scope}`));
  return names.size === 0
    ? []
    : ['That includes these keys, which cannot be restored without it:', ...names].map(plainLine);
}

export function verifyText({ store, entries, deleted }: VerifyReport): string[] {
  const damaged = entries.filter(({ fault }) => fault);
  const skipped = entries.filter(({ unchecked }) => unchecked);
  const result = damaged.length === 0 ? 'all sound' : `${formatCount(damaged.length)} failed`;
  const remedy = deleted ? ' Those were deleted.' : ' Add --delete to remove those.';
  return [
    ...damaged.map(({ key, scope, fault }) => `"${key}" of ${scope}: ${fault}.`),
    ...skipped.map(({ key, scope, unchecked }) => `"${key}" of ${scope} was not checked, and stays: ${unchecked}.`),
    `Checked ${formatCount(entries.length - skipped.length, 'entry', 'entries')} in ${store}: ${result}.${damaged.length > 0 ? remedy : ''}`,
  ].map(plainLine);
}

/** One very long key sticks out of its column, instead of pushing every other row off the screen. */
const WIDEST_COLUMN = 100;

export function aligned(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, { length }] of row.entries()) {
      if (length <= WIDEST_COLUMN) widths[column] = Math.max(widths[column] ?? 0, length);
    }
  }
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
