/** Renders a prune's report for a log, and for a job summary or an annotation. Both show the same tables. */
import { type PruneReport } from './prune.ts';
import { type Section } from './section.ts';
/** Warnings, notices and `reason` are left to the front. */
export declare function pruneSection(report: PruneReport): Section;
/** The table of reasons, with the other tables folded below it. It is one block of HTML without a blank line. */
export declare function pruneMarkdown(report: PruneReport): string;
