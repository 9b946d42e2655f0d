/** Renders a prune's report for a log, and for a job summary or an annotation. Both show the same tables. */

import { formatBytes, formatCount } from '../base/units.ts';
import { escapeHtml, tableRow } from './markdown.ts';
import { plainLine, printable } from './plain.ts';
import { causeTexts, groundTexts, type PruneReport, type Removal, type Share } from './prune.ts';
import { aligned } from './text.ts';

interface Table {
  title: string;
  headings: string[];
  rows: string[][];
  /** How many rows are not shown. */
  more?: number;
  /** The columns that are set as code, because they hold names or bars. */
  codeColumns: number[];
}

const ENTRIES_SHOWN = 50;
const SHARES_SHOWN = 12;
const BAR_WIDTH = 24;

const entries = (count: number): string => formatCount(count, 'entry', 'entries');
const sum = <T>(items: readonly T[], of: (item: T) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

function headline({ store, namespace, dryRun, deleted, leftovers, usage }: PruneReport): string {
  const cleared =
    leftovers.cleared > 0
      ? `, and ${formatCount(leftovers.cleared, 'remnant')} of abandoned uploads and vanished entries`
      : '';
  const what = `${entries(deleted.length)} (${formatBytes(usage.before - usage.after)})${cleared}`;
  const sizes = `${formatBytes(usage.before)} before, ${formatBytes(usage.after)} after`;
  return `Prune ${namespace} in ${store}: ${dryRun ? 'would delete' : 'deleted'} ${what}. ${sizes}.`;
}

function reasonsTable({ deleted, left, kept, dryRun }: PruneReport): Table {
  const groups = new Map<string, { cells: string[]; count: number; bytes: number }>();
  const add = (outcome: string, reason: string, bytes: number): void => {
    const group = groups.get(outcome + reason) ?? { cells: [outcome, reason], count: 0, bytes: 0 };
    groups.set(outcome + reason, { ...group, count: group.count + 1, bytes: group.bytes + bytes });
  };
  for (const { cause, bytes } of deleted) add(dryRun ? 'would go' : 'deleted', causeTexts[cause], bytes);
  for (const { cause, bytes } of left) add('left', causeTexts[cause], bytes);
  for (const { ground, bytes } of kept) add('kept', groundTexts[ground], bytes);
  const rows = [...groups.values()].map(({ cells, count, bytes }) => [
    ...cells,
    formatCount(count),
    formatBytes(bytes),
  ]);
  return { title: 'Reasons', headings: ['Outcome', 'Because', 'Entries', 'Size'], rows, codeColumns: [] };
}

function removalsTable(title: string, removals: readonly Removal[]): Table {
  const rows = removals
    .toSorted((a, b) => b.bytes - a.bytes)
    .slice(0, ENTRIES_SHOWN)
    .map(({ key, scope, bytes, cause }) => [key, scope, formatBytes(bytes), causeTexts[cause]]);
  const more = removals.length - rows.length;
  return { title, headings: ['Key', 'Scope', 'Size', 'Because'], rows, more, codeColumns: [0] };
}

/** Any size above zero shows as at least one cell. */
function bar({ before, after }: Share, largest: number): string {
  const cells = (bytes: number): number => (bytes > 0 ? Math.max(1, Math.round((BAR_WIDTH * bytes) / largest)) : 0);
  return '█'.repeat(cells(after)) + '░'.repeat(cells(before) - cells(after));
}

function sharesTable(noun: string, all: readonly Share[]): Table {
  const rest = all.length > SHARES_SHOWN ? all.slice(SHARES_SHOWN - 1) : [];
  const others = {
    label: `${formatCount(rest.length)} more`,
    before: sum(rest, (share) => share.before),
    after: sum(rest, (share) => share.after),
  };
  const shares = rest.length > 0 ? [...all.slice(0, SHARES_SHOWN - 1), others] : all;
  const largest = Math.max(...shares.map(({ before }) => before));
  return {
    title: `Space by ${noun.toLowerCase()}`,
    headings: [noun, 'Before', 'After', '█ stays, ░ goes'],
    rows: shares.map((share) => [
      share.label,
      formatBytes(share.before),
      formatBytes(share.after),
      bar(share, largest),
    ]),
    codeColumns: [0, 3],
  };
}

function tablesOf(report: PruneReport): Table[] {
  return [
    reasonsTable(report),
    sharesTable('Scope', report.usage.byScope),
    sharesTable('Cache', report.usage.byCache),
    removalsTable(report.dryRun ? 'Would be deleted' : 'Deleted', report.deleted),
    removalsTable('Left, though they should go', report.left),
  ].filter(({ rows }) => rows.length > 0);
}

/** Lines that are safe to print as they are. Warnings, notices and `reason` are left to the front. */
export function pruneText(report: PruneReport): string[] {
  const tables = tablesOf(report).flatMap(({ title, headings, rows, more }) => [
    '',
    title,
    ...aligned([headings, ...rows].map((row) => row.map(printable))).map((line) => `  ${line}`),
    ...(more ? [`  and ${formatCount(more)} more`] : []),
  ]);
  return [headline(report), ...tables].map(plainLine);
}

/** One block of HTML without a blank line, as the other reports are. */
export function pruneMarkdown(report: PruneReport): string {
  const alerts = [report.reason ?? [], report.warnings.slice(0, 20)].flat().map((text) => `⚠️ ${text}`);
  const tables = tablesOf(report).flatMap(({ title, headings, rows, more, codeColumns }) => {
    const cell = (text: string, column: number): string =>
      codeColumns.includes(column) ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text);
    return [
      `<h4>${title}</h4><table>`,
      tableRow(headings, 'th'),
      ...rows.map((row) => tableRow(row.map(cell))),
      `</table>${more ? `<p>And ${formatCount(more)} more.</p>` : ''}`,
    ];
  });
  const paragraphs = [headline(report), ...alerts, ...report.notices].map((text) => `<p>${escapeHtml(text)}</p>`);
  return `${[...paragraphs, ...tables].join('\n')}\n\n`;
}
