/** What a restore leaves on this machine for the later steps of the same job, which may get no handover. */
import fs from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../archive/format/digest.ts';
import type { Context } from '../base/context.ts';
import { shortDigest } from '../base/digest.ts';
import { unlessFsError } from '../base/errors.ts';
import { statIfExists } from '../paths/stat.ts';
import type { Cache } from './cache.ts';
import { writeState } from './local-state.ts';

const keptFor = 3 * 24 * 60 * 60 * 1000;
const digestLength = 64;

function fileOf({ directories }: Context, subject: string): string {
  return join(directories.cache, 'jobs', shortDigest(JSON.stringify([directories.workspace, subject]), 32));
}

/** Outside CI there is no job, and the clone stands for one. Its commit does not, as a script may commit on the way. */
function jobOf({ build, attempt, job, commit, directories }: Context): Buffer {
  const created = statIfExists(directories.workspace, true)?.birthtimeNs;
  const identity = build ? [build, attempt, job, commit] : [String(created)];
  return Buffer.from(sha256(Buffer.from(JSON.stringify(identity))));
}

export function writeJobNote(context: Context, subject: string, ...parts: Uint8Array[]): void {
  const content = Buffer.concat(parts);
  writeState(fileOf(context, subject), [jobOf(context), Buffer.from(sha256(content)), content], keptFor);
}

/** Whether any job has left such a note for this workspace. */
export function hasJobNote(context: Context, subject: string): boolean {
  return fs.existsSync(fileOf(context, subject));
}

/** Gives nothing for a note that is missing, damaged or another job's. */
export function readJobNote(context: Context, subject: string): Buffer | undefined {
  const file = unlessFsError(() => fs.readFileSync(fileOf(context, subject))) ?? Buffer.alloc(0);
  const content = file.subarray(2 * digestLength);
  const expected = Buffer.concat([jobOf(context), Buffer.from(sha256(content))]);
  return expected.equals(file.subarray(0, expected.length)) ? content : undefined;
}

/** A preset that trims or grows has to know which files the job has read or written, which is all after this moment. */
export function noteRestoreTime({ context, settings, version }: Cache): void {
  if (settings.trimmer || settings.grows) writeJobNote(context, version, Buffer.from(String(Date.now())));
}

/** In milliseconds. Gives nothing if this job has not restored the cache. */
export function readRestoreTime({ context, version }: Cache): number | undefined {
  const note = readJobNote(context, version);
  return note && Number(note.toString());
}
