import type { Selection } from '../paths/selection.ts';
import { type Rows } from './rows.ts';
import type { Source } from './scan.ts';
export interface Evidence {
    /**
     * In microseconds. Any write, chmod, link or rename raises ctime, and nothing lowers it, so the item holds while its
     * ctime is no later than this. For a folder it also means that no name was added or removed. Zero proves nothing.
     */
    changed: number;
    /** Zero if it was not noted. A folder that was swapped for another shows only here: its files keep their ctimes. */
    inode: number;
}
export declare const noEvidence: Evidence;
export declare const verdicts: {
    readonly clean: 0;
    readonly touched: 1;
    readonly replaced: 2;
};
/**
 * A write in the same tick of the file system's clock leaves ctime as it is. So what was seen proves something only if
 * that tick was over by `seenFrom`, in milliseconds. A ctime of whole seconds hints at a tick of up to two.
 */
export declare function evidenceOf({ changed, inode }: Pick<Source, 'changed' | 'inode'>, seenFrom: number): Evidence;
/** For each name: the two numbers of its evidence, its size or -1 unless it is a file, and its time in milliseconds. */
export declare const claimWidth = 4;
export interface StatTask extends Rows, Pick<Selection, 'anchors' | 'links'> {
}
/** Without big integers, which would double its time. A double holds these times to a quarter of a microsecond. */
export declare function checkClaims({ anchors, links, ...rows }: StatTask): Uint8Array;
