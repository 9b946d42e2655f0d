import { type QueueStore, type QueueStores, type QueueVersion } from './queue-store.ts';
/** Each version is a numbered file. The next one is created as a hard link, which fails if another run was first. */
export declare class DirectoryQueue implements QueueStore {
    readonly pace: {
        least: number;
        most: number;
    };
    private readonly folder;
    constructor(root: string, group: string);
    read(): Promise<QueueVersion>;
    swap(from: QueueVersion, text: string): Promise<boolean>;
    probe(): Promise<void>;
    close(): void;
    private fileOf;
    private numbers;
    /** Creates `file` with its whole text already on disk. Returns false if it exists. */
    private link;
}
export declare function directoryQueues(root: string): QueueStores;
