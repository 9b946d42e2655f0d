import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import { ConfigurationError } from '../../errors.ts';
import { type Call, troubleOf } from '../../network/call.ts';
import { retrying } from '../../network/retry.ts';
import { parseLocation } from '../../stores/location.ts';
import { directoryQueues } from './directory.ts';
import type { Job } from './document.ts';
import { Line, stall, systemClock } from './line.ts';
import type { Queues } from './queue-store.ts';

export interface QueueLocation {
  store?: string | undefined;
  token?: string | undefined;
}

async function openQueues({ store, token }: QueueLocation, context: Context): Promise<Queues> {
  const location = parseLocation(store, context.directories);
  if (location.kind === 'github') return (await import('./github.ts')).githubQueues(context, token);
  if (location.kind === 's3') return (await import('./s3.ts')).bucketQueues(location, context.env);
  const usual = parseLocation(undefined, context.directories);
  if (context.platform !== 'local' && usual.kind === 'directory' && usual.path === location.path) {
    throw new ConfigurationError(
      'A queue in this machine\'s own cache folder would not hold back a run on another. Set "store" to one that every agent shares: github, s3://bucket/prefix, or a shared folder.',
    );
  }
  return directoryQueues(location.path);
}

/** Makes no request. End it with `line.store.close()`. */
export async function openLine(
  where: QueueLocation,
  group: string,
  context: Context,
  controls: Controls,
): Promise<Line> {
  return new Line(group, (await openQueues(where, context)).of(group), systemClock, controls.onNotice);
}

/** The groups that have a document in the store, sorted. */
export async function listGroups(where: QueueLocation, context: Context, controls: Controls): Promise<string[]> {
  const { signal = new AbortController().signal, onNotice } = controls;
  const queues = await openQueues(where, context);
  try {
    const patience = { stall, deadline: performance.now() + 60_000, onNotice };
    return (await retrying((call) => queues.groups(call), { signal }, patience)).sort();
  } finally {
    queues.close();
  }
}

/** The job that a ticket can live by. Without one, it needs a heartbeat. */
export async function currentJob(
  line: Line,
  context: Context,
  checkRunId: string | undefined,
  signal: AbortSignal,
): Promise<Job | undefined> {
  const { store } = line;
  if (!store.isRunning || context.platform !== 'github' || !/^\d+$/.test(context.build)) return undefined;
  const run: Job = { run: Number(context.build), attempt: context.attempt };
  const candidates = /^\d+$/.test(checkRunId ?? '') ? [{ ...run, id: Number(checkRunId) }, run] : [run];
  try {
    for (const job of candidates) {
      const ask = async (call: Call): Promise<boolean | undefined> => store.isRunning?.(job, call);
      if (await line.insist(ask, signal)) return job;
    }
  } catch (error) {
    if (troubleOf(error) !== 'denied') throw error;
    throw new ConfigurationError(`The queue has to see whether jobs have ended, but ${(error as Error).message}.`);
  }
  // A ticket of a job that GitHub does not show as running would be dropped at once, or never.
  return undefined;
}
