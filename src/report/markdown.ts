import { formatBytes, formatCount, formatDuration } from '../base/units.ts';
import { type AnyOutcome, describeNearest, explanationLines, factsOf } from './facts.ts';
import { printable } from './plain.ts';
import type { RestoreReport, RestoreStatus, SaveReport, SaveStatus } from './report.ts';

const ICONS: Record<RestoreStatus | SaveStatus, string> = {
  hit: '✅',
  fallback: '🟡',
  miss: '⚪',
  saved: '💾',
  unchanged: '✅',
  skipped: '➖',
  error: '⚠️',
};

/** Both platforms drop a document of more than 1 MiB, so long values are cut and details stop at a budget. */
const LONGEST_VALUE = 600;
const DETAILS_BUDGET = 100_000;
const CAUSES_SHOWN = 3;

/**
 * For a job summary or an annotation: a table of outcomes, with the details folded below it.
 * It is one block of HTML without a blank line, inside which no Markdown is read.
 */
export function restoreMarkdown(report: RestoreReport): string {
  return section('Restore', 'Downloaded', report.caches);
}

export function saveMarkdown(report: SaveReport): string {
  return section('Save', 'Uploaded', report.caches);
}

export function markdownHeading(title: string): string {
  return `<h4>${escapeHtml(title)}</h4>\n\n`;
}

/** The cells must be escaped already. */
export function tableRow(cells: readonly string[], tag: 'td' | 'th' = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}

function section(verb: string, transferHeading: string, outcomes: AnyOutcome[]): string {
  const headings = ['Cache', verb, 'Files', 'Size', transferHeading, 'Time', 'Reason'];
  const lines = ['<table>', tableRow(headings, 'th'), ...outcomes.map(outcomeRow), '</table>'];
  let budget = DETAILS_BUDGET;
  for (const outcome of outcomes) {
    const folded = details(outcome);
    budget -= folded.length;
    if (budget < 0) {
      lines.push('<p>The remaining details are in the log.</p>');
      break;
    }
    lines.push(folded);
  }
  return `${lines.join('\n')}\n\n`;
}

function outcomeRow(outcome: AnyOutcome): string {
  const { name, status, files, bytes, bytesTransferred, times, reason, warnings } = outcome;
  const nearest = 'restoreKeys' in outcome && describeNearest(outcome.explanation);
  const causes = explanationLines(outcome).slice(0, CAUSES_SHOWN);
  const reasons = [reason, ...(nearest ? [`Nearest: ${nearest}.`] : []), ...causes];
  return tableRow([
    `<code>${escapeHtml(name)}</code>`,
    `${ICONS[status]} ${status}`,
    files > 0 ? formatCount(files) : '',
    files > 0 ? formatBytes(bytes) : '',
    bytesTransferred > 0 ? formatBytes(bytesTransferred) : '',
    formatDuration(times.total),
    [...reasons.map(escapeHtml), ...warnings.map((warning) => `${ICONS.error} ${escapeHtml(warning)}`)].join('<br>'),
  ]);
}

function details(outcome: AnyOutcome): string {
  const rows = factsOf(outcome).map(({ label, values }) => {
    const lines = values.map((value) => `<code>${escapeHtml(value)}</code>`);
    return `<tr><th align="left">${label}</th><td>${lines.join('<br>')}</td></tr>`;
  });
  const summary = `<summary>Details of <code>${escapeHtml(outcome.name)}</code></summary>`;
  return [`<details>${summary}<table>`, ...rows, '</table></details>'].join('\n');
}

/** Markdown's own marks are escaped too, so that the text stays text under a renderer that reads them inside HTML. */
export function escapeHtml(text: string): string {
  const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}…` : text;
  return printable(shown).replace(/[&<>"`*[\]|~$\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}
