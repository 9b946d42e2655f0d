/** Finds the entry that a save starts from: the one that it compares the tree with, and may rest a delta on. */
import { troubleOf } from '../network/call.ts';
import { formatName } from '../stores/names.ts';
import { sameScope } from '../stores/scope.ts';
import type { Address } from '../stores/store.ts';
import type { Chain } from './chain.ts';
import { isKnownDamaged } from './damage.ts';
import { isEntryFault } from './entry.ts';
import { candidates, type Want, wantsOf } from './lookup.ts';
import type { Operation } from './operation.ts';

export class Starts {
  /** The generations of the entries that lookups found and that are unusable, which a new one has to be newer than. */
  readonly damaged: string[];
  private readonly operation: Operation;
  private readonly found = new Set<string>();
  private readonly chains = new Map<string, Promise<Chain | undefined>>();

  constructor(operation: Operation) {
    this.operation = operation;
    this.damaged = [...(operation.cache.restored?.damaged ?? [])];
  }

  /** The entry that a restore would try first for a key. */
  firstUnder(key: string): Promise<Address | undefined> {
    return this.first([{ text: key, exact: true }], false);
  }

  /** The first usable one of: what was restored, what the key has, what this machine last held, and a fallback. */
  async choose(underKey: Address | undefined): Promise<Chain | undefined> {
    const { restored, identity } = this.operation.cache;
    const { recollection } = this.operation;
    for (const address of [restored?.address, underKey, recollection.address()]) {
      const chain = address && (await this.usable(address));
      if (chain) return chain;
    }
    // The machine may have had it from another branch's job, in a scope that this one must not build on.
    const base = recollection.baseAddress();
    const onBase = base && (await this.exists(base)) && (await this.usable(base));
    if (onBase) return onBase;
    // A restore has tried the fallbacks already.
    const fallback = restored
      ? undefined
      : await this.first(wantsOf(identity.key, identity.restoreKeys).slice(1), true);
    return fallback && this.usable(fallback);
  }

  /** The entry's chain, if all of it is still stored and readable. */
  usable(address: Address): Promise<Chain | undefined> {
    const { generation } = address.name;
    const chain = this.chains.get(generation) ?? this.check(address);
    this.chains.set(generation, chain);
    return chain;
  }

  private async check(address: Address): Promise<Chain | undefined> {
    const { operation } = this;
    const { cache } = operation;
    try {
      const isKnown = operation.recollection.address()?.name.generation === address.name.generation;
      if (!isKnownDamaged(cache, address.name.generation)) {
        const chain = await (isKnown ? operation.recollection.chain() : operation.open(address));
        const sound = chain.every((layer) => !isKnownDamaged(cache, layer.address.name.generation));
        if (sound && (!isKnown || (await Promise.all(chain.map((layer) => this.exists(layer.address)))).every(Boolean)))
          return chain;
      }
    } catch (error) {
      if (!isEntryFault(error) && troubleOf(error) !== 'denied') throw error;
    }
    if (this.found.has(address.name.generation)) this.damaged.push(address.name.generation);
    return undefined;
  }

  /** A lookup alone, which moves no content. */
  private async exists({ scope, version, name }: Address): Promise<boolean> {
    const { cache, call } = this.operation;
    if (this.found.has(name.generation)) return true;
    if (!cache.scopes.readable.some((readable) => sameScope(readable, scope))) return false;
    const store = await this.operation.store();
    try {
      return (await store.find(version, [{ scope, prefix: formatName(name) }], call)).length > 0;
    } catch (error) {
      if (troubleOf(error) !== 'denied') throw error;
      return false;
    }
  }

  private async first(wants: readonly Want[], withFailed: boolean): Promise<Address | undefined> {
    try {
      for await (const { address } of candidates(this.operation, wants, { withFailed })) {
        this.found.add(address.name.generation);
        return address;
      }
    } catch (error) {
      // A job may be allowed to write and not to read.
      if (troubleOf(error) !== 'denied') throw error;
    }
    return undefined;
  }
}
