import type { KeyPart } from '../report/report.ts';
/** One section of a key: fixed text, or the value of one expression. */
export interface KeySpan {
    length: number;
    expression?: string;
    /** The variable's name, if it is a variable's value. */
    variable?: string | undefined;
}
export interface Family {
    /** A digest that is equal for keys that replace one another. It leaves out the paths, which the version covers. */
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
    /** Each alias has a family of its own, so that it replaces only earlier entries of that alias. */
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
