import { TaskGroup } from '../base/concurrency.ts';
import type { Call } from '../network/call.ts';
import type { Store, Upload } from './store.ts';

/** Cuts a stream into parts of the store's size, without copying, and sends several at once. */
export class PartWriter {
  size = 0;
  private readonly upload: Promise<Upload>;
  private readonly partBytes: number;
  private readonly call: Call;
  private readonly crew: TaskGroup;
  private chunks: Uint8Array[] = [];
  private filled = 0;
  private parts = 0;

  /** The upload may still be opening: packing need not wait for that. */
  constructor(store: Store, upload: Promise<Upload>, call: Call) {
    this.upload = upload;
    this.partBytes = store.partBytes;
    this.crew = new TaskGroup(store.concurrency, call.signal);
    this.call = { ...call, signal: this.crew.signal };
    upload.catch((error: unknown) => this.crew.stop(error));
  }

  /** Waits while as many parts are under way as the store takes. One call at a time. */
  async write(bytes: Uint8Array): Promise<void> {
    this.crew.signal.throwIfAborted();
    this.size += bytes.length;
    for (let at = 0; at < bytes.length; ) {
      // A full part is sent only once more follows, since a sole part goes another way.
      if (this.filled === this.partBytes) await this.send(false);
      const chunk = bytes.subarray(at, at + this.partBytes - this.filled);
      this.chunks.push(chunk);
      this.filled += chunk.length;
      at += chunk.length;
    }
  }

  async commit(): Promise<void> {
    await this.send(this.parts === 0);
    await this.crew.finish();
    await (await this.upload).commit(this.size, this.call);
  }

  /** Has a few seconds of its own, as the reason for it is often that the caller's signal has aborted. */
  async abort(reason: unknown): Promise<void> {
    this.crew.stop(reason);
    await this.crew.finish().catch(() => undefined);
    await this.upload.then((upload) => upload.abort({ signal: AbortSignal.timeout(3000) })).catch(() => undefined);
  }

  private async send(only: boolean): Promise<void> {
    const part = { number: this.parts++, chunks: this.chunks, only };
    this.chunks = [];
    this.filled = 0;
    await this.crew.add(async () => (await this.upload).write(part, this.call));
  }
}
