import type { Explanation } from './explanation.ts';
import type { RestoreOutcome, SaveOutcome } from './report.ts';
export type AnyOutcome = RestoreOutcome | SaveOutcome;
/** One labelled detail of an outcome, with a line for each value. The values are raw: each renderer escapes them. */
export interface Fact {
    label: string;
    values: string[];
}
/** What both the log and the summary say about an outcome besides its status and reason. */
export declare function factsOf(outcome: AnyOutcome): Fact[];
/** The sentences of an outcome's explanation. */
export declare function explanationLines(outcome: AnyOutcome): string[];
export declare function describeNearest(explanation: Explanation | undefined): string | undefined;
