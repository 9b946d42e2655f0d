import { type Anchors } from '../paths/patterns.ts';
import type { KeyPart } from '../report/report.ts';
/** A digest of files, and what went into it. */
export interface Checksum extends Required<Omit<KeyPart, 'expression'>> {
    warnings: string[];
}
/** Covers each file's name and text. Neither the patterns' order nor how the text was saved matters. */
export declare function checksum(patterns: readonly string[], anchors: Anchors, signal?: AbortSignal): Promise<Checksum>;
/** The digest that `hashFiles()` gives on GitHub's runner. */
export declare function hashFiles(args: readonly string[], anchors: Anchors, signal?: AbortSignal): Promise<Checksum>;
/** What `@file:name@` inserts. */
export declare function fileText(name: string, { workspace, home }: Anchors): string;
