/** Renders a prune's report for a log, and for a job summary or an annotation. Both show the same tables. */
import { type PruneReport } from './prune.ts';
/** Lines that are safe to print as they are. Warnings, notices and `reason` are left to the front. */
export declare function pruneText(report: PruneReport): string[];
/** One block of HTML without a blank line, as the other reports are. */
export declare function pruneMarkdown(report: PruneReport): string;
