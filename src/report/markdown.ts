/** The pieces of HTML that job summaries and annotations are made of. */
import { printable } from './plain.ts';

/** Both platforms drop a document of more than 1 MiB, so long values are cut. */
const LONGEST_VALUE = 600;

export function markdownHeading(title: string): string {
  return `<h4>${escapeHtml(title)}</h4>\n\n`;
}

/** The cells must be escaped already. */
export function tableRow(cells: readonly string[], tag: 'td' | 'th' = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}

/** Hides lines of HTML until the reader clicks on the title. */
export function folded(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`<details><summary>${escapeHtml(title)}</summary>`, ...lines, '</details>'];
}

/** Markdown's own marks are escaped too, so that the text stays text under a renderer that reads them inside HTML. */
export function escapeHtml(text: string): string {
  const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}…` : text;
  return printable(shown).replace(/[&<>"`*[\]|~$\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}
