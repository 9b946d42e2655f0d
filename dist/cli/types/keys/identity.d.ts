import type { KeyPart } from '../report/report.ts';
/** A stretch of a key: fixed text, or what an expression gave. */
export interface KeySpan {
    length: number;
    expression?: string;
    /** The variable's name, if it is a variable's value. */
    variable?: string | undefined;
}
export interface Family {
    /** Equal for the keys that replace one another. The paths are not part of it: entries are filed by them anyway. */
    family: string;
    /** What all those keys start with. Absent if the family has no other key. */
    familyPrefix?: string;
}
/** What a cache is called and what it holds, with every template expanded. Plain data, fixed once at restore. */
export interface Identity extends Family {
    name: string;
    key: string;
    restoreKeys: string[];
    /** The default key as release 1.0.0 made it, without the workflow. Its entries are only a fallback. */
    formerKey?: string;
    /** Each has a family of its own, so that it replaces only its own earlier selves. */
    aliases: ({
        key: string;
    } & Family)[];
    /** Where the workspace lies within the clone. */
    folder?: string;
    paths: string[];
    /** For labels and reports: the paths with `$NAME` for a variable. */
    shownPaths: string[];
    pathVariables: string[];
    keyParts: KeyPart[];
    /** The whole key, from left to right. */
    keySpans: KeySpan[];
    /** Things about the key that look like mistakes, as whole sentences. */
    warnings: string[];
}
