import type { Call } from '../network/call.ts';
import type { Store, Upload } from './store.ts';
/** Cuts a stream into parts of the store's size, without copying, and sends several at once. */
export declare class PartWriter {
    size: number;
    private readonly upload;
    private readonly partBytes;
    private readonly call;
    private readonly crew;
    private chunks;
    private filled;
    private parts;
    /** The upload may still be opening: packing need not wait for that. */
    constructor(store: Store, upload: Promise<Upload>, call: Call);
    /** Waits while as many parts are under way as the store takes. One call at a time. */
    write(bytes: Uint8Array): Promise<void>;
    commit(): Promise<void>;
    /** Has a few seconds of its own, as the reason for it is often that the caller's signal has aborted. */
    abort(reason: unknown): Promise<void>;
    private send;
}
