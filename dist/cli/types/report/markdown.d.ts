export declare function markdownHeading(title: string): string;
/** The cells must be escaped already. */
export declare function tableRow(cells: readonly string[], tag?: 'td' | 'th'): string;
/** Hides lines of HTML until the reader clicks on the title. */
export declare function folded(title: string, lines: readonly string[]): string[];
/** Markdown's own marks are escaped too, so that the text stays text under a renderer that reads them inside HTML. */
export declare function escapeHtml(text: string): string;
