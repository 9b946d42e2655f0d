/** What a front takes from a report: the step's outputs, warnings, notices and failures. */
import type { RestoreReport, RestoreStatus, SaveReport, SaveStatus } from './report.ts';

/** A report's overall status is the lowest among its caches, so `hit` means that every cache hit. */
const RANKS: Record<RestoreStatus | SaveStatus, number> = {
  error: 0,
  miss: 1,
  fallback: 2,
  saved: 3,
  unchanged: 4,
  skipped: 5,
  hit: 6,
};

export function overallStatus<Status extends RestoreStatus | SaveStatus>(report: {
  caches: { status: Status }[];
}): Status | 'skipped' {
  return report.caches.map(({ status }) => status).sort((a, b) => RANKS[a] - RANKS[b])[0] ?? 'skipped';
}

/** As actions/cache gives it: unset when a lookup brought nothing back, and `false` when none was made. */
export function cacheHit(report: RestoreReport): 'true' | 'false' | undefined {
  if (overallStatus(report) === 'hit') return 'true';
  return report.caches.every(({ status }) => status === 'miss' || status === 'error') ? undefined : 'false';
}

/** What a front shows as warnings, store errors included. The text is raw: print it through `plainLine`. */
export function warningsOf(report: RestoreReport | SaveReport): string[] {
  return report.caches.flatMap(({ name, status, reason, warnings, failure }) =>
    [...warnings, ...(status === 'error' && !failure ? [reason] : [])].map((warning) => `${name}: ${warning}`),
  );
}

/** Each notice appears once, however many caches gave it. The text is raw, as for `warningsOf`. */
export function noticesOf(report: RestoreReport | SaveReport): string[] {
  return [...new Set(report.caches.flatMap((outcome) => ('notices' in outcome && outcome.notices) || []))];
}

const FAILURE_CAUSES = { miss: 'Nothing was restored, and fail-on-cache-miss is set.', error: '"strict" is set.' };

/** Why the step must fail, a message for each cache that says so. The text is raw, as for `warningsOf`. */
export function failuresOf(report: RestoreReport | SaveReport): string[] {
  return report.caches.flatMap(({ name, reason, failure }) =>
    failure ? [`${name}: ${FAILURE_CAUSES[failure]} ${reason}`] : [],
  );
}
