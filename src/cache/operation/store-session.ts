import type { Call } from '../../network/call.ts';
import { describeLocation } from '../../stores/location.ts';
import { sameScope } from '../../stores/naming/scope.ts';
import { openStore } from '../../stores/open.ts';
import type { Address, Store, StoreOptions } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import type { Layer } from '../entry/chain.ts';
import { EntryReader } from '../entry/entry.ts';

type SessionOptions = Pick<StoreOptions, 'retryPolicy' | 'onSecret'> & { onWarning: (warning: string) => void };

/** One operation's store. It is opened on first use, and closed together with every entry that was read from it. */
export class StoreSession {
  readonly options: SessionOptions;
  private readonly cache: Cache;
  private readonly call: Call;
  private openedStore: Store | undefined;
  private openedReader: EntryReader | undefined;

  constructor(cache: Cache, call: Call, options: SessionOptions) {
    this.cache = cache;
    this.call = call;
    this.options = options;
  }

  async store(): Promise<Store> {
    if (this.openedStore) return this.openedStore;
    const { location, context, namespace, settings, localStore } = this.cache;
    this.openedStore = await openStore(location, context, { ...settings, namespace, ...this.options });
    if (localStore === undefined) return this.openedStore;
    const { withLocalLayer } = await import('../../stores/wrappers/with-local-layer.ts');
    this.openedStore = withLocalLayer(this.openedStore, {
      path: localStore,
      maxBytes: settings.localMaxSize,
      origin: `${describeLocation(location)} ${namespace}`,
      onWarning: this.options.onWarning,
    });
    return this.openedStore;
  }

  async reader(): Promise<EntryReader> {
    this.openedReader ??= new EntryReader(await this.store(), this.call, this.cache.namespace, this.cache.keyring);
    return this.openedReader;
  }

  /** Failures are ignored: a store that this run may only read cannot record the use, and that does no harm. */
  async markUsed(layers: readonly Layer[]): Promise<void> {
    const { readOnly, own } = this.cache.scopes;
    const store = await this.store();
    const mayWrite = ({ scope }: Address): boolean => !readOnly && sameScope(scope, own);
    await Promise.allSettled(layers.map(({ address }) => store.markUsed(address, mayWrite(address), this.call)));
  }

  async close(): Promise<void> {
    await this.openedReader?.close();
    await this.openedStore?.close();
  }
}
