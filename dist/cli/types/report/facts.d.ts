import type { AnyOutcome } from './report.ts';
import type { Fact } from './section.ts';
/** What both the log and the summary say about an outcome besides its headline. */
export declare function factsOf(outcome: AnyOutcome): Fact[];
/** The facts that say why a restore was no exact hit, and what to do about it. Other outcomes need none. */
export declare function essentialFactsOf(outcome: AnyOutcome): Fact[];
