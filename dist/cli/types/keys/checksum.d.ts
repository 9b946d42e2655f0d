import { type Anchors } from '../paths/patterns.ts';
import type { KeyPart } from '../report/report.ts';
/** A digest of files, and what went into it. */
export interface Checksum extends Required<Omit<KeyPart, 'expression'>> {
    warnings: string[];
}
/** Hashes each file's name and text. The order of the patterns, the encoding and the line ends make no difference. */
export declare function checksum(patterns: readonly string[], anchors: Anchors, signal?: AbortSignal): Promise<Checksum>;
/** The digest that `hashFiles()` gives on GitHub's runner. */
export declare function hashFiles(args: readonly string[], anchors: Anchors, signal?: AbortSignal): Promise<Checksum>;
/** What `@file:name@` inserts. */
export declare function fileText(name: string, { workspace, home }: Anchors): string;
