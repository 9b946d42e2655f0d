import { type QueueStore, type Queues, type Version } from './queue-store.ts';
/** Each version is a file named by its number. A hard link makes the next, and fails if another run was first. */
export declare class DirectoryQueue implements QueueStore {
    readonly pace: {
        least: number;
        most: number;
    };
    private readonly folder;
    constructor(root: string, group: string);
    read(): Promise<Version>;
    swap(from: Version, text: string): Promise<boolean>;
    probe(): Promise<void>;
    close(): void;
    private fileOf;
    private numbers;
    /** The text is whole, and on disk, before it has its name. */
    private link;
}
export declare function directoryQueues(root: string): Queues;
