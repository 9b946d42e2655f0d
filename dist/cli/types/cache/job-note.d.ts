import type { Context } from '../base/context.ts';
import type { Cache } from './cache.ts';
export declare function writeJobNote(context: Context, subject: string, ...parts: Uint8Array[]): void;
/** Whether any job has left such a note for this workspace. */
export declare function hasJobNote(context: Context, subject: string): boolean;
/** Gives nothing for a note that is missing, damaged or another job's. */
export declare function readJobNote(context: Context, subject: string): Buffer | undefined;
/** A preset that trims or grows has to know which files the job has read or written, which is all after this moment. */
export declare function noteRestoreTime({ context, settings, version }: Cache): void;
/** In milliseconds. Gives nothing if this job has not restored the cache. */
export declare function readRestoreTime({ context, version }: Cache): number | undefined;
