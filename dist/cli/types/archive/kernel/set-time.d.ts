import type { FileTime } from '../format/time.ts';
import type { Kernel } from './load.ts';
/** Like `lutimes`, but exact to the nanosecond. */
export declare function setTimeExactly(kernel: Kernel, path: string, { seconds, nanos }: FileTime): void;
