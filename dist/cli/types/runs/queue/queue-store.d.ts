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
    readonly pace: {
        least: number;
        most: number;
    };
    read(call: Call): Promise<QueueVersion>;
    /**
     * Writes `text` only if `from` is still the newest version. True means that it was written. After false or an
     * error, it may or may not have been.
     */
    swap(from: QueueVersion, text: string, call: Call): Promise<boolean>;
    /** Tests that the store refuses a conflicting write, and rejects with a `ConfigurationError` if it does not. */
    probe(call: Call): Promise<void>;
    /** Only a store whose tickets live as long as their jobs has this. Gives undefined for a job that it cannot find. */
    isRunning?(job: GitHubJobId, call: Call): Promise<boolean | undefined>;
    close(): void;
}
/** All queues of one store. They share a connection, which closing any of them ends. */
export interface QueueStores {
    of(group: string): QueueStore;
    groups(call: Call): Promise<string[]>;
    close(): void;
}
/** The folder of the queues in a directory or bucket. It clashes with no namespace, as those never start with a dot. */
export declare const queuesFolder = ".queues";
