import type { Writable } from 'node:stream';
import type { GetReport } from '../../report/stream.ts';
import { type StreamTask } from './stream.ts';
/** `sink` is left open, and its own error is thrown as it is. `onWritten` is given the bytes that it has taken. */
export declare function getStream(task: StreamTask, sink: Writable, onWritten?: (bytes: Uint8Array) => void): Promise<GetReport>;
