import { formatBytes, formatCount, formatDuration } from '../base/units.ts';
import { type AnyOutcome, describeNearest, factsOf, whyOf } from './facts.ts';
import { printable } from './plain.ts';
import type { RestoreReport, RestoreStatus, SaveReport, SaveStatus } from './report.ts';

const SIGNS: Record<RestoreStatus | SaveStatus, string> = {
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

function section(verb: string, moved: string, outcomes: AnyOutcome[]): string {
  const headings = ['Cache', verb, 'Files', 'Size', moved, 'Time', 'Reason'];
  const lines = [
    '<table>',
    `<tr>${headings.map((heading) => `<th>${heading}</th>`).join('')}</tr>`,
    ...outcomes.map(row),
    '</table>',
  ];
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

function row(outcome: AnyOutcome): string {
  const { name, status, files, bytes, bytesTransferred, times, reason, warnings } = outcome;
  const nearest = 'restoreKeys' in outcome && describeNearest(outcome.explanation);
  const told = [reason, ...(nearest ? [`Nearest: ${nearest}.`] : []), ...whyOf(outcome).slice(0, CAUSES_SHOWN)];
  const cells = [
    `<code>${escapeHtml(name)}</code>`,
    `${SIGNS[status]} ${status}`,
    files > 0 ? formatCount(files) : '',
    files > 0 ? formatBytes(bytes) : '',
    bytesTransferred > 0 ? formatBytes(bytesTransferred) : '',
    formatDuration(times.total),
    [...told.map(escapeHtml), ...warnings.map((warning) => `${SIGNS.error} ${escapeHtml(warning)}`)].join('<br>'),
  ];
  return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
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
