import { Readable } from 'node:stream';
import { type HttpRequest, HttpResponse } from '@smithy/core/protocols';
import type { Call } from '../../network/call.ts';
import { type Http } from '../../network/http.ts';
/** What the SDK hands through from `send` to the transport. Its own requests, for credentials, carry none of it. */
export interface SendOptions {
    abortSignal?: AbortSignal;
    call?: Call;
    /** Whether the body of a successful answer is left as a stream for the caller to read. Otherwise it is read here. */
    content?: boolean;
}
export declare function contentOf(chunks: readonly Uint8Array[]): {
    Body: Readable;
    ContentLength: number;
};
/** Sends the SDK's requests, also those to STS, with pitlane's client, for its proxy rules and progress reports. */
export declare function requestHandlerFor(http: Http): (request: HttpRequest, options?: SendOptions) => Promise<{
    response: HttpResponse;
}>;
