import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Environment } from '../base/context.ts';
import { type Call } from './call.ts';
export interface HttpRequest {
    method: string;
    url: URL;
    headers?: OutgoingHttpHeaders;
    /** A string is a protocol message. Bytes are content, which is reported to `call.onBytes`. */
    body?: string | readonly Uint8Array[] | undefined;
}
export declare function lengthOf(chunks: readonly Uint8Array[]): number;
/** Node's own client, which starts several times faster than `fetch` and copies less. It honours the proxy variables. */
export declare class Http {
    private readonly env;
    private readonly agents;
    constructor(env: Environment);
    /** Follows redirects, and resolves on the last answer's headers. The caller must read or destroy that answer. */
    send(first: HttpRequest, call: Call): Promise<IncomingMessage>;
    private sendOnce;
    close(): void;
}
/** An answer's body. If it breaks off, the error is transient, so that the request is tried again. */
export declare function chunksOf(answer: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array>;
export declare function readText(answer: IncomingMessage): Promise<string>;
/** Fills `into` exactly, reporting each chunk as it lands, so that a retry knows where to resume. */
export declare function readContent(answer: AsyncIterable<Uint8Array>, into: Uint8Array, call: Call): Promise<void>;
