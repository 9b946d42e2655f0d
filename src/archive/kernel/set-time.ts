import { bytesFromName } from '../../base/raw-names.ts';
import type { FileTime } from '../format/time.ts';
import type { Kernel } from './load.ts';
import { systemError } from './system-error.ts';

const rows = new Float64Array(2);

/** Like `lutimes`, but exact to the nanosecond. */
export function setTimeExactly(kernel: Kernel, path: string, { seconds, nanos }: FileTime): void {
  rows.set([seconds, nanos]);
  const errno = kernel.setTimeNow({ texts: bytesFromName(`${path}\0`), rows });
  if (errno !== 0) throw systemError(errno, 'lutime', path);
}
