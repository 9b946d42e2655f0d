/** An entry together with its bases: the entries whose content it builds on. */
import { BadEntry } from '../../archive/format/errors.ts';
import type { Trailer } from '../../archive/format/trailer.ts';
import { errorKindOf } from '../../network/call.ts';
import { parseName } from '../../stores/naming/names.ts';
import { describeScope, parseScopeFolder, type Scope, sameScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import { BaseMissing, type Entry, type Label } from './entry.ts';

/** All of an entry but its content. */
export interface Layer extends Trailer {
  address: Address;
  label: Label;
}

/** A full entry, then at most one delta, then at most one alias. The last is the entry that was asked for. */
export type Chain<T extends Layer = Layer> = [T, ...T[]];

export function topOf<T extends Layer>(chain: Chain<T>): T {
  return chain.at(-1) as T;
}

/** An alias has no content of its own: it is another name for its base. */
export function isAlias({ label, index }: Layer): boolean {
  return label.base !== undefined && index.items.length + index.removed.length === 0;
}

/** The versions of the inner caches whose folders an entry leaves out. A label is untrusted, whatever its type says. */
export function innerCachesOf({ without }: Label): string[] {
  return Array.isArray(without) ? without.map(String) : [];
}

export function withoutAlias<T extends Layer>(chain: Chain<T>): Chain<T> {
  return isAlias(topOf(chain)) ? (chain.slice(0, -1) as Chain<T>) : chain;
}

/** The `base` field of a report. */
export function baseOf(chain: Chain): { base?: { key: string; scope: string } } {
  const below = chain.at(-2);
  return below ? { base: { key: below.label.key, scope: describeScope(below.address.scope) } } : {};
}

function baseAddress({ address, label }: Layer): Address | undefined {
  if (label.base === undefined && address.name.base === '') return undefined;
  const folder = parseScopeFolder(String(label.base?.folder));
  const name = parseName(String(label.base?.name));
  // Pruning reads only names, so the name and the label have to agree.
  if (folder?.version !== address.version || name?.generation !== address.name.base) {
    throw new BadEntry('its label and its name disagree about its base');
  }
  return { ...folder, name };
}

/** Opens an entry and its bases. Without `readable`, a base may be in any scope. */
export async function openChain(
  open: (address: Address) => Promise<Entry>,
  address: Address,
  readable?: readonly Scope[],
): Promise<Chain<Entry>> {
  const chain: Chain<Entry> = [await open(address)];
  for (let base = baseAddress(chain[0]); base; base = baseAddress(chain[0])) {
    const { scope } = base;
    if (readable && !readable.some((other) => sameScope(other, scope))) {
      throw new BadEntry('its base is in a scope that this run does not read');
    }
    if (chain.length > (isAlias(topOf(chain)) ? 2 : 1)) throw new BadEntry('its base is not a full entry');
    const entry = await open(base).catch((error: unknown) => {
      if (errorKindOf(error) === 'missing') throw new BaseMissing();
      if (error instanceof BadEntry) error.message = `its base cannot be used: ${error.message}`;
      throw error;
    });
    if (entry.digest !== chain[0].label.base?.digest)
      throw new BadEntry('its base is not the one that it was made from');
    chain.unshift(entry);
  }
  return chain;
}
