import { type Item } from './item.ts';
export declare function setRecordedMode(path: string, { kind, mode }: Item): void;
export declare function isWritable(folder: string): boolean;
/** Opens read-only folders to their owner for a while, as Go's module cache needs, and then closes them again. */
export declare class WriteLoans {
    private readonly modes;
    open(folder: string): void;
    close(): void;
}
