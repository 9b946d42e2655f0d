import { formatCount, formatDuration } from '../base/units.ts';
import { plainLine } from './plain.ts';

/** Another run, as it describes itself. The text is untrusted: any run that can write the store may have written it. */
export interface OtherRun {
  title: string;
  url: string;
  commit: string;
}

export interface TurnReport {
  status: 'granted' | 'superseded' | 'full' | 'timed-out';
  group: string;
  /** In milliseconds. */
  waited: number;
  /** Rises with each grant of the group. Absent unless granted, and in the mode `parallel`. */
  fence?: number;
  /** The job held the group already. */
  reentered?: boolean;
  /** Why it was not granted, as sentences. */
  reason?: string;
}

export interface QueueRow extends OtherRun {
  ticket: string;
  /** Since when it has held or waited, in milliseconds since the epoch by its own clock. */
  since: number;
  fence?: number | undefined;
}

export interface QueueReport {
  groups: { group: string; holders: QueueRow[]; waiters: QueueRow[] }[];
  released?: QueueRow & { group: string };
}

export const turnExitCodes = { granted: 0, superseded: 4, full: 5, 'timed-out': 5 } as const;

export function describeRun({ title, url }: OtherRun): string {
  const link = /^https?:\/\/[\w.~:/#?&=%-]{1,300}$/.test(url) ? ` (${url})` : '';
  return plainLine(title.slice(0, 120)) + link;
}

export function positionLine(group: string, position: number, ahead: OtherRun): string {
  return `Waiting for ${group}: position ${position}, behind ${describeRun(ahead)}.`;
}

export function grantedLine({ group, waited, fence, reentered }: TurnReport): string {
  if (fence === undefined) return 'Going ahead at once, as the mode is parallel.';
  if (reentered) return `This job holds ${group} already, with fence ${fence}.`;
  return `Got a turn in ${group} after ${formatDuration(waited)}, with fence ${fence}.`;
}

export const notCancelledLine = (reason: string): string =>
  `The run could not be cancelled, so this job only fails: ${reason}`;

export function lossLine(group: string, clause: string): string {
  return `This run lost its turn in ${group}, because ${clause}. Its work may be unfinished: run it again.`;
}

export function queueText({ groups, released }: QueueReport, now: number): string[] {
  const rowLine = (place: string, row: QueueRow): string => {
    const age = formatDuration(Math.max(0, now - row.since));
    return `  ${place.padEnd(7)}  ${row.ticket.slice(0, 8)}  ${age.padStart(11)}  ${describeRun(row)}`;
  };
  const lines = groups.flatMap(({ group, holders, waiters }) => [
    `${group}: ${formatCount(holders.length)} holding, ${formatCount(waiters.length)} waiting`,
    ...holders.map((row) => rowLine('holds', row)),
    ...waiters.map((row, index) => rowLine(`${index + 1}.`, row)),
  ]);
  return [
    ...(released ? [`Released the ticket of ${describeRun(released)} in ${released.group}.`] : []),
    ...(lines.length > 0 ? lines : ['No run holds or waits for any group of this store.']),
  ].map(plainLine);
}
