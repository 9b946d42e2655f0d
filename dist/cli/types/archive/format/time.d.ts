/** A modification time. One double cannot hold it to the nanosecond. */
export interface FileTime {
    seconds: number;
    nanos: number;
}
export declare function timeFrom(nanoseconds: bigint): FileTime;
/** Whether `onDisk` is what restoring `recorded` gives: within a microsecond and not later, or within Windows' step. */
export declare function isRestoredTime(onDisk: FileTime, recorded: FileTime): boolean;
/**
 * The seconds to give `utimes`. Node 20 cuts them to a microsecond, so aim at the middle of the right one. Node 24
 * sets them as they are, and the nearest double may be later than the original, which makes build tools rebuild.
 */
export declare function settableTime({ seconds, nanos }: FileTime, cutsToMicroseconds: boolean): number;
/** Node takes a negative number to mean now, but reads a negative string as a time before 1970. */
export declare function utimesArgument(seconds: number): number | string;
export declare function microseconds(nanoseconds: bigint): number;
