/** Gives nothing for a file that is missing, unreadable or above the limit, or that is a pipe or a device. */
export declare function readSmallFile(path: string, maxBytes: number): Buffer | undefined;
