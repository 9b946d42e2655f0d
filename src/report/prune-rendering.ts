/** Renders a prune's report for a log, and for a job summary or an annotation. Both show the same tables. */

import { formatBytes, formatCount } from '../base/units.ts';
import { escapeHtml, folded, tableRow } from './markdown.ts';
import { printable } from './plain.ts';
import { causeTexts, groundTexts, type PruneReport, type Removal, type Share } from './prune.ts';
import { type Fact, factLines, type Section, section } from './section.ts';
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

function headline({ dryRun, deleted, left, usage }: PruneReport): string {
  const freed = formatBytes(usage.before - usage.after);
  const remaining = formatBytes(usage.after);
  const undone = left.length > 0 ? ` (${formatCount(left.length)} could not be deleted)` : '';
  if (deleted.length === 0) return `${dryRun ? 'Would prune' : 'Pruned'} nothing: ${remaining} in use${undone}`;
  if (dryRun) return `Would prune ${entries(deleted.length)}: ${freed} to free, ${remaining} to keep${undone}`;
  return `Pruned ${entries(deleted.length)}: ${freed} freed, ${remaining} kept${undone}`;
}

function factsOfPrune({ store, namespace, dryRun, leftovers }: PruneReport): Fact[] {
  const remnants = `${formatCount(leftovers.cleared, 'remnant')} of abandoned uploads and vanished entries`;
  return [
    { label: 'store', values: [store] },
    { label: 'namespace', values: [namespace] },
    { label: dryRun ? 'would clear' : 'cleared', values: leftovers.cleared > 0 ? [remnants] : [] },
  ].filter(({ values }) => values.length > 0);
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

const hasRows = ({ rows }: Table): boolean => rows.length > 0;

function detailTables(report: PruneReport): Table[] {
  return [
    sharesTable('Scope', report.usage.byScope),
    sharesTable('Cache', report.usage.byCache),
    removalsTable(report.dryRun ? 'Would be deleted' : 'Deleted', report.deleted),
    removalsTable('Left, though they should go', report.left),
  ].filter(hasRows);
}

function tableText({ title, headings, rows, more }: Table): string[] {
  const lines = aligned([headings, ...rows].map((row) => row.map(printable)));
  if (more) lines.push(`and ${formatCount(more)} more`);
  return ['', `  ${title}`, ...lines.map((line) => `    ${line}`)];
}

/** Warnings, notices and `reason` are left to the front. */
export function pruneSection(report: PruneReport): Section {
  const tables = [reasonsTable(report), ...detailTables(report)].filter(hasRows);
  return section(headline(report), [...factLines(factsOfPrune(report)), ...tables.flatMap(tableText)]);
}

function tableHtml({ headings, rows, more, codeColumns }: Table): string[] {
  const cell = (text: string, column: number): string =>
    codeColumns.includes(column) ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text);
  return [
    '<table>',
    tableRow(headings, 'th'),
    ...rows.map((row) => tableRow(row.map(cell))),
    `</table>${more ? `<p>And ${formatCount(more)} more.</p>` : ''}`,
  ];
}

const paragraph = (text: string): string => `<p>${escapeHtml(text)}</p>`;

/** The table of reasons, with the other tables folded below it. It is one block of HTML without a blank line. */
export function pruneMarkdown(report: PruneReport): string {
  const alerts = [report.reason ?? [], report.warnings.slice(0, 20)].flat().map((text) => `⚠️ ${text}`);
  const details = [
    ...factsOfPrune(report).map(({ label, values }) => paragraph(`${label}: ${values.join(', ')}`)),
    ...detailTables(report).flatMap((table) => [`<h4>${table.title}</h4>`, ...tableHtml(table)]),
  ];
  const lines = [
    paragraph(headline(report)),
    ...[reasonsTable(report)].filter(hasRows).flatMap(tableHtml),
    ...[...alerts, ...report.notices].map(paragraph),
    ...folded('Details', details),
  ];
  return `${lines.join('\n')}\n\n`;
}
