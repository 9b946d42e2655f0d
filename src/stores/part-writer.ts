import { TaskGroup } from '../base/concurrency.ts';
import { transferBytes } from '../base/machine.ts';
import { freeBuffer } from '../base/memory.ts';
import type { Call } from '../network/call.ts';
import type { Store, Upload } from './store.ts';

/** Cuts a stream into parts of the store's size, and sends several at once. */
export class PartWriter {
  size = 0;
  private readonly upload: Promise<Upload>;
  private readonly partBytes: number;
  private readonly call: Call;
  private readonly tasks: TaskGroup;
  private buffer: Uint8Array | undefined;
  /** The buffers of parts that have been sent. Left to the garbage collector, they would double a save's memory. */
  private readonly spareBuffers: Uint8Array[] = [];
  private filled = 0;
  private partCount = 0;

  /** `upload` is a promise so that packing need not wait for the store to open it. */
  constructor(store: Store, upload: Promise<Upload>, call: Call) {
    this.upload = upload;
    this.partBytes = store.partBytes;
    const partsInMemory = Math.max(1, Math.floor(transferBytes() / store.partBytes));
    this.tasks = new TaskGroup(Math.min(store.concurrency, partsInMemory), call.signal);
    this.call = { ...call, signal: this.tasks.signal };
    upload.catch((error: unknown) => this.tasks.stop(error));
  }

  /** Copies the bytes. Waits while `store.concurrency` parts are under way. Wait for each call before making the next. */
  async write(bytes: Uint8Array): Promise<void> {
    this.tasks.signal.throwIfAborted();
    this.size += bytes.length;
    for (let at = 0; at < bytes.length; ) {
      // A full part waits until more follows, because the store must be told if it is the only one.
      if (this.filled === this.partBytes) await this.send(false);
      const chunk = bytes.subarray(at, at + this.partBytes - this.filled);
      this.buffer ??= this.spareBuffers.pop() ?? Buffer.allocUnsafeSlow(this.partBytes);
      this.buffer.set(chunk, this.filled);
      this.filled += chunk.length;
      at += chunk.length;
    }
  }

  /** Call this when little is left to write. */
  freeSpareBuffers(): void {
    for (const buffer of this.spareBuffers.splice(0)) freeBuffer(buffer);
  }

  async commit(): Promise<void> {
    await this.send(this.partCount === 0);
    await this.tasks.finish();
    await (await this.upload).commit(this.size, this.call);
  }

  /** The abort gets a timeout of its own, because the caller's signal has often aborted already. */
  async abort(reason: unknown): Promise<void> {
    this.tasks.stop(reason);
    await this.tasks.finish().catch(() => undefined);
    await this.upload.then((upload) => upload.abort({ signal: AbortSignal.timeout(3000) })).catch(() => undefined);
  }

  private async send(only: boolean): Promise<void> {
    const { buffer = new Uint8Array() } = this;
    let isReusable = true;
    const keepBytes = (): void => {
      isReusable = false;
    };
    const part = { number: this.partCount, chunks: [buffer.subarray(0, this.filled)], only, keepBytes };
    this.partCount++;
    this.buffer = undefined;
    this.filled = 0;
    await this.tasks.add(async () => {
      await (await this.upload).write(part, this.call);
      if (isReusable) this.spareBuffers.push(buffer);
    });
  }
}
