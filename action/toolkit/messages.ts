/** What passes between the action and the program that runs @actions/cache. */

export type ToolkitRequest = { paths: string[]; enableCrossOsArchive: boolean } & (
  | { verb: 'restore'; keys: string[]; lookupOnly: boolean }
  | { verb: 'save'; key: string; uploadChunkSize: number | undefined }
);

export type ToolkitMessage =
  /** One of the toolkit's own messages. `level` is its workflow command, or `info`. */
  | { kind: 'log'; level: string; text: string }
  /** Output of tar or zstd. It holds file names, so it is never read as a command. */
  | { kind: 'output'; text: string }
  | { kind: 'response'; status: number }
  /** The matched key, or the id of the new entry. */
  | { kind: 'returned'; value?: string | number | undefined }
  | { kind: 'threw'; text: string };
