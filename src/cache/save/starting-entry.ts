/** Finds the entry that a save starts from: the one that it compares the files with, and may use as a base. */
import { setTimeout as sleep } from 'node:timers/promises';
import { errorKindOf } from '../../network/call.ts';
import { sameScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import type { Chain } from '../entry/chain.ts';
import { isEntryFault } from '../entry/entry.ts';
import { firstCandidate, isStored, openEntry, type WantedKey, wantedKeys } from '../entry/lookup.ts';
import { isKnownDamaged } from '../local-state.ts';
import type { Operation } from '../operation/operation.ts';

const maxPolls = 6;
const pollInterval = 1000;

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

  /** The entry that a restore would try first for a key. It is a failed job's only if the key has no other. */
  firstUnder(key: string): Promise<Address | undefined> {
    return this.first([{ text: key, exact: true }]);
  }

  /** Waits a little for the entry that another job is saving under a key, in this run's own scope. */
  async waitForOtherJob(key: string, earlier: readonly string[]): Promise<Chain | undefined> {
    const { cache, call } = this.operation;
    for (let polls = 0; polls < maxPolls; polls++) {
      if (polls > 0) await sleep(pollInterval, undefined, { signal: call.signal });
      const address = await this.firstUnder(key);
      const isNew = address && !earlier.includes(address.name.generation);
      if (isNew && sameScope(address.scope, cache.scopes.own)) return this.usable(address);
    }
    return undefined;
  }

  /** The first usable one of: what was restored, what the key has, what this machine last held, and a fallback. */
  async choose(underKey: Address | undefined): Promise<Chain | undefined> {
    const { cache, lastEntry } = this.operation;
    const { restored, identity } = cache;
    for (const address of [restored?.address, underKey, lastEntry.address()]) {
      const chain = address && (await this.usable(address));
      if (chain) return chain;
    }
    // The last entry may be in another branch's scope, which this run must not build on, while its base is readable.
    const base = lastEntry.baseAddress();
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
    const { generation } = address.name;
    // A delta has to have the same version as its base, and an earlier release's entry may have another.
    if (address.version !== this.operation.cache.version) return undefined;
    try {
      const chain = await this.readIfIntact(address);
      if (chain) return chain;
    } catch (error) {
      if (!isEntryFault(error) && errorKindOf(error) !== 'denied') throw error;
    }
    if (this.found.has(generation)) this.damaged.push(generation);
    return undefined;
  }

  private async readIfIntact(address: Address): Promise<Chain | undefined> {
    const { cache, lastEntry } = this.operation;
    const isLastEntry = lastEntry.address()?.name.generation === address.name.generation;
    if (isKnownDamaged(cache, address.name.generation)) return undefined;
    const chain = isLastEntry ? await lastEntry.chain() : (await openEntry(this.operation, address)).chain;
    if (chain.some((layer) => isKnownDamaged(cache, layer.address.name.generation))) return undefined;
    if (!isLastEntry) return chain;
    // This chain came from the snapshot, so the store may no longer have it.
    const stored = await Promise.all(chain.map((layer) => this.exists(layer.address)));
    return stored.every(Boolean) ? chain : undefined;
  }

  private async exists(address: Address): Promise<boolean> {
    return this.found.has(address.name.generation) || isStored(this.operation, address);
  }

  private async first(wants: readonly WantedKey[]): Promise<Address | undefined> {
    try {
      const address = await firstCandidate(this.operation, wants);
      if (address) this.found.add(address.name.generation);
      return address;
    } catch (error) {
      // A job may be allowed to write and not to read.
      if (errorKindOf(error) !== 'denied') throw error;
      return undefined;
    }
  }
}
