import { type Item } from '../archive/format/item.ts';
/** A file, a link or a folder. A folder's digest is that of the names in it. */
export type RecordedSource = Pick<Item, 'name' | 'kind' | 'mode' | 'size' | 'digest' | 'seconds' | 'nanos'>;
export interface SourceRecord {
    /** The absolute path of the workspace that was built, which the names start from. */
    workspace: string;
    names: readonly string[];
    /** The source of that position in `names`. */
    at(position: number): RecordedSource;
}
export declare function isKnown({ digest, seconds }: RecordedSource): boolean;
export declare function asUnknown({ name, kind }: RecordedSource): RecordedSource;
/** Of the mode, only the executable bit counts: the others follow each machine's umask. */
export declare function hasSameContent(one: RecordedSource, other: RecordedSource): boolean;
export declare function encodeRecord(workspace: string, all: readonly RecordedSource[]): Buffer;
/** A record is untrusted. Its names are only ever compared with those on disk, and never opened. */
export declare function decodeRecord(bytes: Uint8Array): SourceRecord;
/** Calls `onSource` with each source's position in the record, if it has one. Gives the positions that no source has. */
export declare function matchByName<T extends {
    name: string;
}>(sources: readonly T[], { names }: Pick<SourceRecord, 'names'>, onSource: (source: T, position: number | undefined) => void): number[];
