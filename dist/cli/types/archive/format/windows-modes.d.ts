/** Of a mode, Windows keeps only whether a file is read-only. */
import type { ItemKind } from './item.ts';
export declare function agreeOnWindows(mode: number, other: number): boolean;
/** The mode to store for what Windows reports. `known` is the one that an earlier entry had under that name. */
export declare function modeToStore(kind: ItemKind, reported: number, known?: number): number;
/** Release 1.0.0 stored folder modes as Windows reports them, without the bit that other systems need to enter. */
export declare function enterable(folderMode: number): number;
