import type { RestoreReport, SaveReport } from './report.ts';
/**
 * For a job summary or an annotation: a table of outcomes, with the details folded below it.
 * It is one block of HTML without a blank line, inside which no Markdown is read.
 */
export declare function restoreMarkdown(report: RestoreReport): string;
export declare function saveMarkdown(report: SaveReport): string;
export declare function markdownHeading(title: string): string;
/** The cells must be escaped already. */
export declare function tableRow(cells: readonly string[], tag?: 'td' | 'th'): string;
/** Markdown's own marks are escaped too, so that the text stays text under a renderer that reads them inside HTML. */
export declare function escapeHtml(text: string): string;
