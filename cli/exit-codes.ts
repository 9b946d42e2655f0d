import { constants } from 'node:os';

export const exitCodes = { done: 0, failed: 1, wrongConfiguration: 2, miss: 3 } as const;

/** What a shell reports for a process that a signal ended. */
export const exitCodeOfSignal = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];
