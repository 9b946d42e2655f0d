import type { Trailer } from '../../archive/format/trailer.ts';
import { type Scope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import { type Entry, type Label } from './entry.ts';
/** All of an entry but its content. */
export interface Layer extends Trailer {
    address: Address;
    label: Label;
}
/** A full entry, then at most one delta, then at most one alias. The last is the entry that was asked for. */
export type Chain<T extends Layer = Layer> = [T, ...T[]];
export declare function topOf<T extends Layer>(chain: Chain<T>): T;
/** An alias has no content of its own: it is another name for its base. */
export declare function isAlias({ label, index }: Layer): boolean;
/** The versions of the inner caches whose folders an entry leaves out. A label is untrusted, whatever its type says. */
export declare function innerCachesOf({ without }: Label): string[];
export declare function withoutAlias<T extends Layer>(chain: Chain<T>): Chain<T>;
/** The `base` field of a report. */
export declare function baseOf(chain: Chain): {
    base?: {
        key: string;
        scope: string;
    };
};
/** Opens an entry and its bases. Without `readable`, a base may be in any scope. */
export declare function openChain(open: (address: Address) => Promise<Entry>, address: Address, readable?: readonly Scope[]): Promise<Chain<Entry>>;
