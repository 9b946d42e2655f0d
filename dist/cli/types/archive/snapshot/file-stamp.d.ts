/** A stamp is a ctime and an inode. With it, one stat shows that a path is unchanged, and the file need not be read. */
import { type Stats } from 'node:fs';
import type { Selection } from '../../paths/selection.ts';
import type { ScannedItem } from '../pack/scan.ts';
import type { Rows } from '../workers/rows.ts';
export interface FileStamp {
    /**
     * A ctime, in microseconds. Any write, chmod, link or rename raises ctime, so the item is unchanged while its ctime
     * is no later than this. For a folder that also means that no name was added or removed. Zero proves nothing.
     */
    changed: number;
    /** Zero if it was not noted. A folder that was swapped for another shows only here: its files keep their ctimes. */
    inode: number;
}
export declare const noStamp: FileStamp;
export declare const stampStatus: {
    readonly clean: 0;
    readonly touched: 1;
    readonly replaced: 2;
};
/**
 * A second write in the same tick of the file system's clock leaves ctime as it is. So a ctime counts only if its tick
 * was over by `seenFrom`, in milliseconds. A ctime of whole seconds suggests a tick of up to two seconds.
 */
export declare function stampOf({ changed, inode }: Pick<ScannedItem, 'changed' | 'inode'>, seenFrom: number): FileStamp;
/** A snapshot has four numbers for each item: ctime, inode, size (-1 unless a file) and mtime in milliseconds. */
export declare const stampWidth = 4;
export interface StatTask extends Rows, Pick<Selection, 'anchors' | 'links'> {
}
/** Uses no big integers, which would double its time. */
export declare function tryStat(path: string, follow: boolean): Stats | undefined;
/** What a stamp is compared with. Times are in milliseconds, which a double holds to a quarter of a microsecond. */
type StampedStats = Pick<Stats, 'mode' | 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'>;
/** Gives the `stampStatus` of the item whose numbers start at `at`. */
export declare function statusOf(stats: StampedStats | undefined, numbers: Float64Array, at: number): number;
export declare function checkStamps({ anchors, links, texts, numbers }: StatTask): Uint8Array;
export {};
