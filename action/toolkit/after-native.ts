import type { AnyOutcome } from '../../src/report/report.ts';

type Common = Pick<AnyOutcome, 'times' | 'warnings'>;

/** The toolkit's outcome, with the time that the native engine spent before it and the warnings that it gave. */
export function afterNative<Outcome extends Common>(native: Common, own: Outcome): Outcome & { engine: 'toolkit' } {
  const sum = (part: keyof Common['times']): number => native.times[part] + own.times[part];
  return {
    ...own,
    engine: 'toolkit',
    times: { total: sum('total'), lookup: sum('lookup'), transfer: sum('transfer') },
    warnings: [...new Set([...native.warnings, ...own.warnings])],
  };
}
