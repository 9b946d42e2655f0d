import type { OptionSource, OptionTable } from '../option.ts';
export interface PruneSettings {
    store?: string;
    namespace?: string;
    token?: string;
    /** Absent means that a family's entries stay until nobody has used them for three days. */
    keep?: number | 'all';
    /** In milliseconds. */
    maxAge: number;
    maxSize?: number;
    protect: string[];
    foreign: boolean;
    dryRun: boolean;
    timeout: number;
}
/** The prune options as the library takes them. */
export interface PruneOptions extends Partial<Omit<PruneSettings, 'maxAge' | 'maxSize' | 'protect' | 'timeout'>> {
    /** A duration such as `14d`. */
    maxAge?: string;
    /** Bytes, or a size such as `8GB`. */
    maxSize?: number | string;
    protect?: string | readonly string[];
    timeout?: string;
}
export declare const pruneOptions: OptionTable<PruneSettings>;
/** Checks what a user wrote, keyed by the options' public names. */
export declare function parsePrune(raw: Readonly<Record<string, unknown>>, source: OptionSource): PruneSettings;
