import { type PathStats } from './path-stats.ts';
export interface ExamineTask {
    /** Absolute paths, joined by NUL. */
    paths: string;
    count: number;
}
/** The layout of the kernel's `stat_result`. A mode of zero means that the path could not be examined. */
export declare const statResult: {
    readonly mode: 0;
    readonly size: 1;
    readonly seconds: 2;
    readonly nanos: 3;
    readonly changed: 4;
    readonly inode: 5;
    readonly links: 6;
    readonly device: 7;
    readonly width: 8;
};
export declare function examinePaths({ paths, count }: ExamineTask): Float64Array;
/** Gives nothing for a path that could not be examined. */
export declare function statsAt(results: Float64Array, index: number): PathStats | undefined;
