import type { Call } from '../network/call.ts';
import type { Store, Upload } from './store.ts';
/** Cuts a stream into parts of the store's size, and sends several at once. */
export declare class PartWriter {
    size: number;
    private readonly upload;
    private readonly partBytes;
    private readonly call;
    private readonly tasks;
    private buffer;
    /** The buffers of parts that have been sent. Left to the garbage collector, they would double a save's memory. */
    private readonly spareBuffers;
    private filled;
    private partCount;
    /** `upload` is a promise so that packing need not wait for the store to open it. */
    constructor(store: Store, upload: Promise<Upload>, call: Call);
    /** Copies the bytes. Waits while `store.concurrency` parts are under way. Wait for each call before making the next. */
    write(bytes: Uint8Array): Promise<void>;
    /** Call this when little is left to write. */
    freeSpareBuffers(): void;
    commit(): Promise<void>;
    /** The abort gets a timeout of its own, because the caller's signal has often aborted already. */
    abort(reason: unknown): Promise<void>;
    private send;
}
