import type { IncomingMessage } from 'node:http';
import type { Call } from '../../network/call.ts';
import type { Blob } from '../store.ts';
/** Downloads into a temporary file, for a service that serves no ranges. A reader needs the entry's end first. */
export declare function spool(answer: IncomingMessage, folder: string | undefined, call: Call): Promise<Blob>;
