import { type Archive } from '../archive/archive.ts';
import type { KeyPart } from '../report/report.ts';
import type { Address } from '../stores/store.ts';
import type { Operation } from './operation.ts';
/** What an entry says about itself, in its index. */
export interface Label {
    /** Whole, and as it was written. */
    key: string;
    keyParts: KeyPart[];
    paths: string[];
}
/** An entry whose index has been read. */
export interface Entry extends Archive {
    address: Address;
    label: Label;
}
export declare function openEntry(operation: Operation, address: Address): Promise<Entry>;
