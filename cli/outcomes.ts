import { failuresOf, noticesOf, warningsOf } from '../src/report/outputs.ts';
import type { RestoreReport, SaveReport } from '../src/report/report.ts';
import { exitCodes } from './exit-codes.ts';
import type { Output } from './output.ts';

/** Prints a report's warnings and failures, and gives the exit code that it calls for. */
export function conclude(output: Output, report: RestoreReport | SaveReport): number {
  for (const notice of noticesOf(report)) output.note(notice);
  output.warn(warningsOf(report));
  const failures = failuresOf(report);
  for (const failure of failures) output.error(failure);
  if (report.caches.some(({ failure }) => failure === 'error')) return exitCodes.failed;
  return failures.length > 0 ? exitCodes.miss : exitCodes.done;
}

/** For a subcommand whose result is the report. Under `--json` the log still gets it in words. */
export function present(output: Output, report: RestoreReport | SaveReport, lines: string[]): number {
  output.isOnlyLog = true;
  if (output.json) output.log(lines);
  output.result(report, lines);
  return conclude(output, report);
}
