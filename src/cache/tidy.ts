import { storeCapOf } from '../options/store-cap.ts';
import type { Keeper } from '../prune/keep.ts';
import type { Tidying } from '../report/prune.ts';
import { type Chain, topOf } from './chain.ts';
import type { Operation } from './operation.ts';

/** What a save does about other entries once its own are stored: `keep`, and the default store's cap. */
export class Tidier {
  private readonly operation: Operation;
  private readonly cap: { path: string; maxSize: number } | undefined;
  private readonly chains: Chain[] = [];
  private keeper: Promise<Keeper> | undefined;

  constructor(operation: Operation) {
    const { location, context } = operation.cache;
    this.operation = operation;
    const isCapped = location.kind === 'directory' && location.isDefault;
    this.cap = isCapped ? { path: location.path, maxSize: storeCapOf(context.env) } : undefined;
  }

  /** Called as an upload starts, beside which the loading and the listing then go on. */
  begin(): void {
    const { cache, call } = this.operation;
    const { location, context, scopes, version } = cache;
    const { keep } = cache.settings;
    if (keep === 'all' || this.keeper) return;
    this.keeper = Promise.all([import('../prune/keep.ts'), this.operation.store()]).then(
      ([{ Keeper }, store]) =>
        new Keeper({ store, location, context, scope: scopes.own, version, keep, signal: call.signal }),
    );
    this.keeper.catch(() => undefined);
  }

  /** The chain's last entry has just been committed. */
  confirm(chain: Chain): void {
    this.chains.push(chain);
  }

  async finish(damaged: readonly string[]): Promise<Partial<Tidying>> {
    const { cache, call, figures } = this.operation;
    if (this.chains.length === 0) return {};
    const written = this.chains.map((chain) => topOf(chain).address);
    const all = new Map(this.chains.flat().map(({ address }) => [address.name.generation, address]));
    const bases = [...all.values()].filter((address) => !written.includes(address));
    const results = [await (await this.keeper)?.finish({ written, bases, damaged })];
    if (this.cap) {
      const { capStore } = await import('../prune/cap.ts');
      const save = { added: figures.bytesTransferred, generations: [...all.keys()] };
      results.push(await capStore({ ...this.cap, ...save, context: cache.context, signal: call.signal }));
    }
    return {
      pruned: results.flatMap((result) => result?.pruned ?? []),
      notices: results.flatMap((result) => result?.notices ?? []),
    };
  }
}
