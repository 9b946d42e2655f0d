/** Changes modes without touching the bits that entries do not record, such as a folder's set-group-id bit. */
import { type Item } from '../format/item.ts';
export declare function setRecordedMode(path: string, { kind, mode }: Item): void;
export declare function isWritable(folder: string): boolean;
/** Makes read-only folders, such as those of Go's module cache, writable for their owner until `relock`. */
export declare class UnlockedFolders {
    private readonly modes;
    unlock(folder: string): void;
    relock(): void;
}
