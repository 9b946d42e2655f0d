/** Picks the one cause of a miss or a fallback that its headline names, and gives the remedy for it. */
import type { Explanation } from './explanation.ts';
/** A clause, such as "package-lock.json changed". */
export declare function mainCause(explanation: Explanation | undefined): string | undefined;
/** Whole sentences. */
export declare function remediesFor(explanation: Explanation | undefined): string[];
