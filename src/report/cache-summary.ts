/** The one table of a step's caches, for a job summary or an annotation. */
import { factsOf } from './facts.ts';
import { asClause, type Headline, headlineText, restoreHeadline, saveHeadline } from './headline.ts';
import { escapeHtml, folded, tableRow } from './markdown.ts';
import type { AnyOutcome, RestoreOutcome, RestoreStatus, SaveOutcome, SaveStatus } from './report.ts';

const ICONS: Record<RestoreStatus | SaveStatus, string> = {
  hit: '✅',
  fallback: '🟡',
  miss: '⚪',
  saved: '💾',
  unchanged: '✅',
  skipped: '➖',
  error: '⚠️',
};

/** Both platforms drop a document of more than 1 MiB, so details and warnings stop at a limit. */
const DETAILS_BUDGET = 100_000;
const WARNINGS_SHOWN = 20;

/** A cache's restore or its save. */
interface Result {
  column: 'Restore' | 'Save';
  outcome: AnyOutcome;
  headline: Headline;
}

interface Row {
  name: string;
  results: Result[];
}

const identityOf = ({ name, paths, store }: AnyOutcome): string => JSON.stringify([name, paths, store]);

/** Puts each save in the row of its restore. Names alone cannot pair them, as two caches may share one. */
function rowsOf(restores: readonly RestoreOutcome[], saves: readonly SaveOutcome[]): Row[] {
  const rows: Row[] = restores.map((outcome) => ({
    name: outcome.name,
    results: [{ column: 'Restore', outcome, headline: restoreHeadline(outcome) }],
  }));
  for (const outcome of saves) {
    const save: Result = { column: 'Save', outcome, headline: saveHeadline(outcome) };
    const isItsRestore = (result: Result): boolean =>
      result.column === 'Restore' && identityOf(result.outcome) === identityOf(outcome);
    const row = rows.find(({ results }) => results.every(isItsRestore));
    if (row) row.results.push(save);
    else rows.push({ name: outcome.name, results: [save] });
  }
  return rows;
}

function cell(result: Result | undefined): string {
  if (!result) return '';
  const { status, reason } = result.outcome;
  return `${ICONS[status]} <b>${status}</b>: ${escapeHtml(result.headline.detail ?? asClause(reason))}`;
}

function table(rows: readonly Row[]): string[] {
  const columns = [...new Set(rows.flatMap(({ results }) => results.map(({ column }) => column)))];
  const lines = rows.map(({ name, results }) => {
    const cells = columns.map((column) => cell(results.find((result) => result.column === column)));
    return tableRow([`<code>${escapeHtml(name)}</code>`, ...cells]);
  });
  return ['<table>', tableRow(['Cache', ...columns], 'th'), ...lines, '</table>'];
}

function warningLines(outcomes: readonly AnyOutcome[]): string[] {
  const all = outcomes.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`));
  const unique = [...new Set(all)];
  const lines = unique.slice(0, WARNINGS_SHOWN).map((warning) => `<p>${ICONS.error} ${escapeHtml(warning)}</p>`);
  return unique.length > WARNINGS_SHOWN ? [...lines, '<p>The remaining warnings are in the log.</p>'] : lines;
}

function detailsOf({ outcome, headline }: Result): string {
  const rows = factsOf(outcome).map(({ label, values }) => {
    const lines = values.map((value) => `<code>${escapeHtml(value)}</code>`);
    return `<tr><th align="left">${label}</th><td>${lines.join('<br>')}</td></tr>`;
  });
  return [`<p><b>${escapeHtml(headlineText(headline))}</b></p><table>`, ...rows, '</table>'].join('\n');
}

function detailLines(rows: readonly Row[]): string[] {
  const lines: string[] = [];
  let budget = DETAILS_BUDGET;
  for (const result of rows.flatMap(({ results }) => results)) {
    const details = detailsOf(result);
    budget -= details.length;
    if (budget < 0) return [...lines, '<p>The remaining details are in the log.</p>'];
    lines.push(details);
  }
  return lines;
}

/**
 * A row for each cache, then the warnings, then the details, folded.
 * It is one block of HTML without a blank line, inside which no Markdown is read.
 */
export function cacheSummary(restores: readonly RestoreOutcome[], saves: readonly SaveOutcome[]): string {
  const rows = rowsOf(restores, saves);
  const lines = [...table(rows), ...warningLines([...restores, ...saves]), ...folded('Details', detailLines(rows))];
  return `${lines.join('\n')}\n\n`;
}
