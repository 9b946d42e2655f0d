import { onWindows } from '../../base/raw-names.ts';

/** A modification time. One double cannot hold it to the nanosecond. */
export interface FileTime {
  seconds: number;
  nanos: number;
}

const billion = 1_000_000_000n;
/** In nanoseconds. Node for Windows passes a time through a double, which rounds it to the nearest such step. */
const windowsStep = 1600;

export function timeFrom(nanoseconds: bigint): FileTime {
  const nanos = Number(nanoseconds % billion);
  const seconds = Number(nanoseconds / billion);
  return nanos < 0 ? { seconds: seconds - 1, nanos: nanos + 1e9 } : { seconds, nanos };
}

/** Whether `onDisk` is what restoring `recorded` gives: within a microsecond and not later, or within Windows' step. */
export function isRestoredTime(onDisk: FileTime, recorded: FileTime): boolean {
  const earlier = (recorded.seconds - onDisk.seconds) * 1e9 + recorded.nanos - onDisk.nanos;
  return onWindows ? Math.abs(earlier) < 2000 : earlier >= 0 && earlier < 1000;
}

/**
 * The seconds to give `utimes`. Node 20 cuts them to a microsecond, so aim at the middle of the right one. Node 24
 * sets them as they are, and the nearest double may be later than the original, which makes build tools rebuild.
 */
export function settableTime({ seconds, nanos }: FileTime, cutsToMicroseconds: boolean): number {
  if (onWindows) return seconds + (nanos - (nanos % windowsStep)) / 1e9;
  if (cutsToMicroseconds) return seconds + (Math.floor(nanos / 1000) + (seconds < 0 ? -0.5 : 0.5)) / 1e6;
  const nearest = seconds + nanos / 1e9;
  if (seconds < 0) return nanos === 0 ? nearest : nearest - 5e-7;
  return Math.trunc((nearest - seconds) * 1e9) > nanos ? nearest * (1 - 2 ** -53) : nearest;
}

/** Node takes a negative number to mean now, but reads a negative string as a time before 1970. */
export function utimesArgument(seconds: number): number | string {
  return seconds < 0 ? String(seconds) : seconds;
}

export function microseconds(nanoseconds: bigint): number {
  return Number(nanoseconds / 1000n);
}
