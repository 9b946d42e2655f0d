/** Finds the entry that a save starts from: the one that it compares the tree with, and may rest a delta on. */
import { setTimeout as sleep } from 'node:timers/promises';
import { errorKindOf } from '../../network/call.ts';
import { sameScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import type { Chain } from '../entry/chain.ts';
import { isKnownDamaged } from '../entry/damage.ts';
import { isEntryFault } from '../entry/entry.ts';
import { candidates, isStored, type WantedKey, wantedKeys } from '../entry/lookup.ts';
import type { Operation } from '../operation.ts';

const looksForOther = 6;
const pauseBetweenLooks = 1000;

export class StartingEntries {
  /** The generations of the entries that lookups found and that are unusable, which a new one has to be newer than. */
  readonly damaged: string[];
  private readonly operation: Operation;
  private readonly found = new Set<string>();
  private readonly chains = new Map<string, Promise<Chain | undefined>>();

  constructor(operation: Operation) {
    this.operation = operation;
    this.damaged = [...(operation.cache.restored?.damaged ?? [])];
  }

  /** The entry that a restore would try first for a key. It is one that is only a fallback if the key has no other. */
  firstUnder(key: string): Promise<Address | undefined> {
    return this.first([{ text: key, exact: true }]);
  }

  /** Waits a little for the entry that another job is saving under a key, in this run's own scope. */
  async awaitOther(key: string, earlier: readonly string[]): Promise<Chain | undefined> {
    const { cache, call } = this.operation;
    for (let looks = 0; looks < looksForOther; looks++) {
      if (looks > 0) await sleep(pauseBetweenLooks, undefined, { signal: call.signal });
      const address = await this.firstUnder(key);
      const isNew = address && !earlier.includes(address.name.generation);
      if (isNew && sameScope(address.scope, cache.scopes.own)) return this.usable(address);
    }
    return undefined;
  }

  /** The first usable one of: what was restored, what the key has, what this machine last held, and a fallback. */
  async choose(underKey: Address | undefined): Promise<Chain | undefined> {
    const { restored, identity } = this.operation.cache;
    const { snapshot: recollection } = this.operation;
    for (const address of [restored?.address, underKey, recollection.address()]) {
      const chain = address && (await this.usable(address));
      if (chain) return chain;
    }
    // The machine may have had it from another branch's job, in a scope that this one must not build on.
    const base = recollection.baseAddress();
    const onBase = base && (await this.exists(base)) && (await this.usable(base));
    if (onBase) return onBase;
    // A restore has tried the fallbacks already.
    const fallback = restored ? undefined : await this.first(wantedKeys(identity.key, identity.restoreKeys).slice(1));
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
    // A delta is filed where its base is, and what an earlier release saved may be filed elsewhere.
    if (address.version !== cache.version) return undefined;
    try {
      const isKnown = operation.snapshot.address()?.name.generation === address.name.generation;
      if (!isKnownDamaged(cache, address.name.generation)) {
        const chain = await (isKnown ? operation.snapshot.chain() : operation.open(address));
        const sound = chain.every((layer) => !isKnownDamaged(cache, layer.address.name.generation));
        if (sound && (!isKnown || (await Promise.all(chain.map((layer) => this.exists(layer.address)))).every(Boolean)))
          return chain;
      }
    } catch (error) {
      if (!isEntryFault(error) && errorKindOf(error) !== 'denied') throw error;
    }
    if (this.found.has(address.name.generation)) this.damaged.push(address.name.generation);
    return undefined;
  }

  private async exists(address: Address): Promise<boolean> {
    return this.found.has(address.name.generation) || isStored(this.operation, address);
  }

  private async first(wants: readonly WantedKey[]): Promise<Address | undefined> {
    try {
      for await (const { address } of candidates(this.operation, wants)) {
        this.found.add(address.name.generation);
        return address;
      }
    } catch (error) {
      // A job may be allowed to write and not to read.
      if (errorKindOf(error) !== 'denied') throw error;
    }
    return undefined;
  }
}
