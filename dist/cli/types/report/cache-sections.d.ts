import type { RestoreReport, SaveReport } from './report.ts';
import { type Section } from './section.ts';
export declare function restoreSections(report: RestoreReport): Section[];
export declare function saveSections(report: SaveReport): Section[];
/** Whoever asks for an explanation wants every detail, so all of them are essential. */
export declare function explainSections(report: RestoreReport): Section[];
