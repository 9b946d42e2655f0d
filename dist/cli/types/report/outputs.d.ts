/** What a front takes from a report: the step's outputs, warnings, notices and failures. */
import type { RestoreReport, RestoreStatus, SaveReport, SaveStatus } from './report.ts';
export declare function overallStatus<Status extends RestoreStatus | SaveStatus>(report: {
    caches: {
        status: Status;
    }[];
}): Status | 'skipped';
/** As actions/cache gives it: unset when a lookup brought nothing back, and `false` when none was made. */
export declare function cacheHit(report: RestoreReport): 'true' | 'false' | undefined;
/** What a front shows as warnings, store errors included. The text is raw: print it through `plainLine`. */
export declare function warningsOf(report: RestoreReport | SaveReport): string[];
/** Each notice appears once, however many caches gave it. The text is raw, as for `warningsOf`. */
export declare function noticesOf(report: RestoreReport | SaveReport): string[];
/** Why the step must fail, a message for each cache that says so. The text is raw, as for `warningsOf`. */
export declare function failuresOf(report: RestoreReport | SaveReport): string[];
