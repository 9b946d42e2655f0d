import type { KeyPart } from '../report/report.ts';
/** What a cache is called and what it holds, with every template expanded. Plain data, fixed once at restore. */
export interface Identity {
    name: string;
    key: string;
    restoreKeys: string[];
    /** Each has a family of its own, so that it replaces only its own earlier selves. */
    aliases: {
        key: string;
        family: string;
    }[];
    paths: string[];
    keyParts: KeyPart[];
    /** Equal for the keys that replace one another. The paths are not part of it: entries are filed by them anyway. */
    family: string;
    /** Things about the key that look like mistakes, as whole sentences. */
    warnings: string[];
}
