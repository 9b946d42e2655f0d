import type { Call } from '../../network/call.ts';
import type { GitHubJobId } from './document.ts';

/** One version of a queue's document. */
export interface QueueVersion {
  /** Absent if there is none yet. */
  text: string | undefined;
  /** Whatever the store needs to tell this version from every other. */
  tag: string;
}

/**
 * Where one group's queue lives. Each call makes one try and fails with a `ServiceError`. Safety rests on `swap` alone:
 * a read may be stale, and any reply may be lost.
 */
export interface QueueStore {
  /** How long a waiter sleeps between reads, in milliseconds: `least` after a change, rising to `most`. */
  readonly pace: { least: number; most: number };
  read(call: Call): Promise<QueueVersion>;
  /**
   * Writes `text` only if `from` is still the newest version. True means that it did. False, like an error, leaves open
   * whether it did.
   */
  swap(from: QueueVersion, text: string, call: Call): Promise<boolean>;
  /** Shows that the store really compares, and rejects with a `ConfigurationError` if it does not. */
  probe(call: Call): Promise<void>;
  /** On a store whose tickets live as long as their jobs. Gives nothing for a job that it cannot find. */
  isRunning?(job: GitHubJobId, call: Call): Promise<boolean | undefined>;
  close(): void;
}

/** All queues of one store. They share a connection, which closing any of them ends. */
export interface QueueStores {
  of(group: string): QueueStore;
  groups(call: Call): Promise<string[]>;
  close(): void;
}

/** Below a directory or a bucket's prefix. No namespace's folder starts with a dot. */
export const queuesFolder = '.queues';
