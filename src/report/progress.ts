import type { Progress } from '../base/controls.ts';
import { formatBytes, formatCount } from '../base/units.ts';
import { plainLine } from './plain.ts';

const LOG_INTERVAL_MS = 3000;

export function progressLine({ name, phase, files, bytes, bytesTransferred, totalBytes }: Progress): string {
  const done = totalBytes
    ? `${Math.min(100, Math.floor((100 * bytes) / totalBytes))}% of ${formatBytes(totalBytes)}`
    : formatBytes(bytes);
  if (phase === 'verify') return plainLine(`Verifying ${name}: ${done}`);
  const [verb, transferVerb] = phase === 'restore' ? ['Restoring', 'downloaded'] : ['Saving', 'uploaded'];
  const fileCount = files > 0 ? `, ${formatCount(files, 'file')}` : '';
  return plainLine(`${verb} ${name}: ${done}${fileCount}, ${formatBytes(bytesTransferred)} ${transferVerb}`);
}

/** An `onProgress` for a log: a line for each cache every few seconds, and none for work that ends sooner. */
export function logProgress(
  write: (line: string) => void,
  now: () => number = () => performance.now(),
): (progress: Progress) => void {
  const lastLoggedAt = new Map<string, number>();
  return (progress) => {
    const work = `${progress.phase} ${progress.name}`;
    const since = lastLoggedAt.get(work);
    if (since !== undefined && now() - since < LOG_INTERVAL_MS) return;
    lastLoggedAt.set(work, now());
    if (since !== undefined) write(progressLine(progress));
  };
}
