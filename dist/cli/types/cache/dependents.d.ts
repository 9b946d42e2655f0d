import type { Stored } from '../stores/store.ts';
/** These entries, and every one in `listing` that rests on one of them, directly or not. */
export declare function withDependents(entries: readonly Stored[], listing: readonly Stored[]): Set<Stored>;
/** Each before what it rests on, and otherwise the oldest first, so that stopping halfway breaks and outdates nothing. */
export declare function inOrderOfDeleting(entries: ReadonlySet<Stored>): Stored[];
