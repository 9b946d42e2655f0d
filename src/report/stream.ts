/** The reports of `put` and `get`. */
import { formatBytes, formatDuration } from '../base/units.ts';
import { asClause, scopePhrase } from './headline.ts';
import type { PrunedOnSave } from './prune.ts';
import type { SaveOutcome } from './report.ts';

export type StreamReport = Pick<
  SaveOutcome,
  'key' | 'store' | 'reason' | 'scope' | 'branch' | 'bytes' | 'bytesTransferred' | 'times' | 'warnings'
>;

export interface PutReport extends StreamReport, Partial<PrunedOnSave> {
  /** `skipped`: the key has an entry, and `update` is `never`. */
  status: 'saved' | 'unchanged' | 'skipped';
}

export interface GetReport extends StreamReport {
  status: 'hit' | 'fallback' | 'miss';
  matchedKey?: string;
}

export function streamLine(report: PutReport | GetReport): string {
  const { key, reason, bytes, times } = report;
  const transfer = `${formatBytes(bytes)} in ${formatDuration(times.total)}`;
  switch (report.status) {
    case 'saved':
      return `Saved ${key}${scopePhrase('for', report)}: ${transfer}`;
    case 'unchanged':
    case 'skipped':
      return `Did not save ${key}: ${asClause(reason)}`;
    case 'hit':
      return `Fetched ${key}${scopePhrase('from', report)}: ${transfer}`;
    case 'fallback':
      return `Fetched the fallback ${report.matchedKey}${scopePhrase('from', report)}: ${transfer}`;
    case 'miss':
      return `Cache miss for ${key}: ${asClause(reason)}`;
  }
}
