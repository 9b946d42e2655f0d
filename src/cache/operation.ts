import { setMaxListeners } from 'node:events';
import type { Pool } from '../archive/pool.ts';
import { ConfigurationError, messageOf } from '../errors.ts';
import type { Call } from '../network/call.ts';
import type { Figures, Progress } from '../report/report.ts';
import { labelOf } from '../stores/location.ts';
import { openStore } from '../stores/open.ts';
import type { Blob, Store } from '../stores/store.ts';
import type { Cache } from './cache.ts';
import type { Controls } from './controls.ts';

/** One restore or one save of one cache: its store, its deadline, and the figures that its report will give. */
export class Operation {
  readonly cache: Cache;
  readonly pool: Pool;
  readonly call: Call;
  readonly warnings: string[];
  readonly figures: Figures = { files: 0, bytes: 0, bytesTransferred: 0 };
  /** Closed when the operation ends. */
  readonly blobs: Blob[] = [];
  totalBytes: number | undefined;
  private readonly phase: Progress['phase'];
  private readonly controls: Controls;
  private readonly started = performance.now();
  private readonly times = { lookup: 0, transfer: 0 };
  private opened: Store | undefined;

  constructor(phase: Progress['phase'], cache: Cache, pool: Pool, controls: Controls) {
    this.phase = phase;
    this.cache = cache;
    this.pool = pool;
    this.controls = controls;
    // The restore has shown those that concern the key.
    this.warnings = cache.restored ? [] : [...cache.identity.warnings];
    const signal = AbortSignal.any(controls.signal ? [controls.signal] : []);
    setMaxListeners(0, signal);
    this.call = {
      signal,
      moved: (bytes) => {
        this.figures.bytesTransferred += bytes;
      },
    };
  }

  async store(): Promise<Store> {
    const { location, context, namespace, settings } = this.cache;
    const { onSecret, onNotice } = this.controls;
    const patience = { stall: 15_000, deadline: Number.POSITIVE_INFINITY, onNotice };
    this.opened ??= await openStore(location, context, { ...settings, namespace, onSecret, patience });
    return this.opened;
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
  async run<Verdict extends { status: string; reason: string }>(work: () => Promise<Verdict>) {
    let verdict: Verdict | { status: 'error'; reason: string };
    try {
      verdict = await work();
    } catch (error) {
      this.controls.signal?.throwIfAborted();
      if (error instanceof ConfigurationError) throw error;
      this.startOver();
      verdict = { status: 'error', reason: `The ${this.phase} failed: ${messageOf(error)}.` };
    } finally {
      await Promise.allSettled(this.blobs.map((blob) => blob.close()));
      this.opened?.close();
    }
    const { identity, location } = this.cache;
    const { lookup, transfer } = this.times;
    return {
      name: identity.name,
      ...verdict,
      key: identity.key,
      keyParts: identity.keyParts,
      paths: identity.paths,
      store: labelOf(location),
      ...this.figures,
      times: {
        total: Math.round(performance.now() - this.started),
        lookup: Math.round(lookup),
        transfer: Math.round(transfer),
      },
      warnings: this.warnings,
    };
  }
}
