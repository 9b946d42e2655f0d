import type { IncomingMessage } from 'node:http';
import type { Call } from '../../network/call.ts';
import type { Blob } from '../store.ts';
/** An entry's index is at its end, so one that can only be had from the start goes to a temporary file first. */
export declare function spool(answer: IncomingMessage, folder: string | undefined, call: Call): Promise<Blob>;
