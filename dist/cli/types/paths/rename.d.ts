/** Windows refuses a rename while a virus scanner or an indexer has the file open, or any file below the folder. */
export declare function renameWithRetry(from: string, to: string): void;
