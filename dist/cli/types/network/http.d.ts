import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Environment } from '../context/context.ts';
import { type Call, ServiceError } from './call.ts';
export interface HttpRequest {
    method: string;
    url: URL;
    headers?: OutgoingHttpHeaders;
    /** Text is a message; bytes are content, and count as moved. */
    body?: string | readonly Uint8Array[] | undefined;
}
export declare function lengthOf(chunks: readonly Uint8Array[]): number;
export declare function slices(chunks: readonly Uint8Array[]): Generator<Uint8Array>;
export declare function connectionError(host: string, error: unknown): ServiceError;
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
/** An answer's body. One that breaks off is trouble that another try may not have. */
export declare function chunksOf(answer: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array>;
export declare function readText(answer: IncomingMessage): Promise<string>;
/** Fills `into` exactly, reporting each chunk as it lands, so that a retry knows where to take up. */
export declare function readContent(answer: AsyncIterable<Uint8Array>, into: Uint8Array, call: Call): Promise<void>;
