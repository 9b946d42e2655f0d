import { type BigIntStats } from 'node:fs';
export declare function statIfExists(path: string, follow?: boolean): BigIntStats | undefined;
/** Quicker than the methods of `BigIntStats`, each of which makes several big integers. */
export declare function kindOf({ mode }: {
    mode: bigint | number;
}): 'file' | 'directory' | 'symlink' | 'other';
