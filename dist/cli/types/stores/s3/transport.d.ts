import { Readable } from 'node:stream';
import { type HttpRequest, HttpResponse } from '@smithy/core/protocols';
import type { Environment } from '../../context/context.ts';
import type { Call } from '../../network/call.ts';
/** What the SDK hands through from `send` to the transport. Its own requests, for credentials, carry none of it. */
export interface Sending {
    abortSignal?: AbortSignal;
    call?: Call;
    /** Whether a good answer is content, which the caller reads, or else a message. */
    content?: boolean;
}
export declare function contentOf(chunks: readonly Uint8Array[]): {
    Body: Readable;
    ContentLength: number;
};
/** Carries the SDK's requests, those to STS included, on pitlane's client: its proxy rules, and its signs of life. */
export declare class Transport {
    private readonly http;
    constructor(env: Environment);
    handle(request: HttpRequest, sending?: Sending): Promise<{
        response: HttpResponse;
    }>;
    close(): void;
}
