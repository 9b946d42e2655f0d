/** Of a mode, Windows keeps only whether a file is read-only. */
import type { Kind } from './item.ts';
export declare function agreeOnWindows(mode: number, other: number): boolean;
/** The mode to store for what Windows reports. `known` is the one that an earlier entry had under that name. */
export declare function modeToStore(kind: Kind, reported: number, known?: number): number;
/** Release 1.0.0 stored the modes of folders as Windows reports them, with which nobody can enter one elsewhere. */
export declare function enterable(folderMode: number): number;
