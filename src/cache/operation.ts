import { setMaxListeners } from 'node:events';
import type { Footer, Trailer } from '../archive/format/trailer.ts';
import type { WorkerPool } from '../archive/workers/pool.ts';
import type { Controls, Progress } from '../base/controls.ts';
import { ConfigurationError, messageOf } from '../base/errors.ts';
import { formatDuration } from '../base/units.ts';
import { type Call, type ErrorKind, errorKindOf } from '../network/call.ts';
import type { Figures } from '../report/report.ts';
import { describeLocation } from '../stores/location.ts';
import { sameScope } from '../stores/naming/scope.ts';
import { openStore } from '../stores/open.ts';
import type { Address, Store } from '../stores/store.ts';
import type { Cache } from './cache.ts';
import { type Chain, type Layer, openChain } from './entry/chain.ts';
import { type Entry, EntryReader } from './entry/entry.ts';
import { type LocalSnapshot, localSnapshotOf } from './entry/local-snapshot.ts';

interface Setback {
  status: 'error' | 'skipped';
  reason: string;
  failure?: 'error';
}

const asideLimit = 2000;

/** One restore or one save of one cache: its store, its deadline, and the figures that its report will give. */
export class Operation {
  readonly cache: Cache;
  readonly pool: WorkerPool;
  readonly call: Call;
  readonly snapshot: LocalSnapshot;
  readonly warnings: string[];
  readonly figures: Figures = { files: 0, bytes: 0, bytesTransferred: 0 };
  /** Set when it ends in trouble with the store. */
  trouble: ErrorKind | undefined;
  totalBytes: number | undefined;
  private readonly phase: Progress['phase'];
  private readonly controls: Controls;
  private readonly started = performance.now();
  private readonly times = { lookup: 0, transfer: 0 };
  private readonly expiry = new AbortController();
  private opened: Store | undefined;
  private reader: EntryReader | undefined;

  constructor(phase: Progress['phase'], cache: Cache, pool: WorkerPool, controls: Controls) {
    this.phase = phase;
    this.cache = cache;
    this.pool = pool;
    this.controls = controls;
    // The restore has shown them already.
    this.warnings = cache.restored ? [] : [...cache.warnings];
    const signal = AbortSignal.any([this.expiry.signal, ...(controls.signal ? [controls.signal] : [])]);
    setMaxListeners(0, signal);
    this.snapshot = localSnapshotOf(cache, pool, signal);
    this.call = {
      signal,
      onBytes: (bytes) => {
        this.figures.bytesTransferred += bytes;
      },
    };
  }

  async store(): Promise<Store> {
    if (this.opened) return this.opened;
    const { location, context, namespace, settings, localStore, began } = this.cache;
    const { onSecret, onNotice } = this.controls;
    const patience = { stall: settings.stallTimeout, deadline: began + settings.timeout, onNotice };
    const onWarning = (warning: string): void => void this.warnings.push(warning);
    this.opened = await openStore(location, context, {
      ...settings,
      namespace,
      onSecret,
      onWarning,
      retryPolicy: patience,
    });
    if (localStore === undefined) return this.opened;
    const { withLocalLayer } = await import('../stores/wrappers/with-local-layer.ts');
    this.opened = withLocalLayer(this.opened, {
      path: localStore,
      maxBytes: settings.localMaxSize,
      origin: `${describeLocation(location)} ${namespace}`,
      onWarning,
    });
    return this.opened;
  }

  async open(address: Address): Promise<Chain<Entry>> {
    const { namespace, keyring, scopes } = this.cache;
    const reader = this.reader ?? new EntryReader(await this.store(), this.call, namespace, keyring);
    this.reader = reader;
    const unpacks = this.phase === 'restore' && !this.cache.settings.lookupOnly && !this.cache.settings.warm;
    const known = (footer: Footer): Promise<Trailer | undefined> => {
      // An index this long is of thousands of files. The threads then start up while it is fetched and decoded.
      if (unpacks && footer.rawLength > 250_000) this.pool.start();
      return this.snapshot.trailerFor(footer);
    };
    return this.timed('lookup', () => openChain((next) => reader.open(next, known), address, scopes.readable));
  }

  /** A store that this run may only read cannot record the use, and the run is none the worse for it. */
  async markUsed(layers: readonly Layer[]): Promise<void> {
    const { readOnly, own } = this.cache.scopes;
    const store = await this.store();
    await Promise.allSettled(
      layers.map(({ address }) => store.markUsed(address, !readOnly && sameScope(address.scope, own), this.call)),
    );
  }

  /** For work that the outcome can do without. It gets little time, and gives nothing on any trouble but a cancel. */
  async aside<T>(work: (call: Call) => Promise<T>): Promise<T | undefined> {
    const end = new AbortController();
    const timer = setTimeout(() => end.abort(), asideLimit);
    try {
      return await this.timed('lookup', () =>
        work({ ...this.call, signal: AbortSignal.any([this.call.signal, end.signal]) }),
      );
    } catch {
      this.controls.signal?.throwIfAborted();
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  readonly advance = (files: number, bytes: number): void => {
    this.figures.files += files;
    this.figures.bytes += bytes;
    const { phase, totalBytes } = this;
    this.controls.onProgress?.({ name: this.cache.identity.name, phase, ...this.figures, totalBytes });
  };

  /** Forgets the files that were counted so far, but not the bytes that were moved for them. */
  startOver(totalBytes?: number): void {
    Object.assign(this.figures, { files: 0, bytes: 0 });
    this.totalBytes = totalBytes;
  }

  async timed<T>(part: keyof Operation['times'], work: () => Promise<T>): Promise<T> {
    const start = performance.now();
    try {
      return await work();
    } finally {
      this.times[part] += performance.now() - start;
    }
  }

  /**
   * The one place that decides what may fail a build: wrong configuration and a cancel do, and anything else becomes
   * the status `error`.
   */
  async run<Verdict extends { status: string; reason: string }>(
    work: () => Promise<Verdict>,
    task: string = this.phase,
  ) {
    const { identity, location, settings, began } = this.cache;
    const late = new Error(`it took longer than "timeout" allows (${formatDuration(settings.timeout)})`);
    const timer = setTimeout(() => this.expiry.abort(late), Math.max(0, began + settings.timeout - performance.now()));
    let verdict: Verdict | Setback;
    try {
      verdict = await work();
    } catch (error) {
      this.controls.signal?.throwIfAborted();
      if (error instanceof ConfigurationError) throw error;
      verdict = this.setback(this.expiry.signal.aborted ? late : error, task);
    } finally {
      clearTimeout(timer);
      // Ends what was started ahead of need.
      this.expiry.abort();
      await this.reader?.close();
      await this.opened?.close();
    }
    const { lookup, transfer } = this.times;
    return {
      name: identity.name,
      ...verdict,
      key: identity.key,
      keyParts: identity.keyParts,
      paths: identity.shownPaths,
      store: describeLocation(location),
      ...this.figures,
      times: {
        total: Math.round(performance.now() - this.started),
        lookup: Math.round(lookup),
        transfer: Math.round(transfer),
      },
      warnings: this.warnings,
    };
  }

  private setback(error: unknown, task: string): Setback {
    const { location, settings } = this.cache;
    this.startOver();
    this.trouble = errorKindOf(error);
    // GitHub lets some runs only read or only write, by design, and may say so no sooner than this.
    if (this.trouble === 'denied' && location.kind === 'github') {
      return { status: 'skipped', reason: `This run may not ${task}: ${messageOf(error)}.` };
    }
    const reason = `The ${task} failed: ${messageOf(error).replace(/\.$/, '')}.`;
    return { status: 'error', reason, ...(settings.strict && { failure: 'error' }) };
  }
}
