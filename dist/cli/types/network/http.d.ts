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
    /** Resolves on the answer's headers, whatever its status. The caller must read or destroy the answer. */
    send({ method, url, headers, body }: HttpRequest, call: Call): Promise<IncomingMessage>;
    close(): void;
}
export declare function readText(answer: IncomingMessage): Promise<string>;
/** Fills `into` exactly, reporting each chunk as it lands, so that a retry knows where to take up. */
export declare function readContent(answer: AsyncIterable<Uint8Array>, into: Uint8Array, call: Call): Promise<void>;
