import { systemClock } from '../../base/clock.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { type Call, errorKindOf } from '../../network/call.ts';
import { senderFor } from '../../network/retry.ts';
import { parseLocation } from '../../stores/location.ts';
import { directoryQueues } from './directory.ts';
import type { GitHubJobId } from './document.ts';
import { githubQueues } from './github.ts';
import { QueueClient } from './line.ts';
import { refusePrivateFolder } from './private-folder.ts';
import type { QueueStores } from './queue-store.ts';

export interface QueueLocation {
  store?: string | undefined;
  token?: string | undefined;
}

async function openQueues({ store, token }: QueueLocation, context: Context): Promise<QueueStores> {
  const location = parseLocation(store, context.directories);
  if (location.kind === 'github') return githubQueues(context, token);
  if (location.kind === 's3') return (await import('./s3.ts')).bucketQueues(location, context.env);
  refusePrivateFolder(location.path, store, context);
  return directoryQueues(location.path);
}

/** Makes no request. Before its first write, it proves that the store compares. End it with `line.store.close()`. */
export async function openQueue(
  where: QueueLocation,
  group: string,
  context: Context,
  controls: Controls,
): Promise<QueueClient> {
  const line = await reopenQueue(where, group, context, controls);
  line.needsProbe = true;
  return line;
}

/** For a run that holds a ticket, and so has proved the store already. */
export async function reopenQueue(
  where: QueueLocation,
  group: string,
  context: Context,
  controls: Controls,
): Promise<QueueClient> {
  return new QueueClient(group, (await openQueues(where, context)).of(group), systemClock, controls.onNotice);
}

/** The groups that have a document in the store, sorted. */
export async function listGroups(where: QueueLocation, context: Context, controls: Controls): Promise<string[]> {
  const queues = await openQueues(where, context);
  try {
    return (await senderFor(controls, 60_000)((call) => queues.groups(call))).sort();
  } finally {
    queues.close();
  }
}

/** The job that a ticket can live by. Without one, it needs a heartbeat. */
export async function currentJob(
  line: QueueClient,
  context: Context,
  checkRunId: string | undefined,
  signal: AbortSignal,
): Promise<GitHubJobId | undefined> {
  const { store } = line;
  if (!store.isRunning || context.platform !== 'github' || !/^\d+$/.test(context.build)) return undefined;
  const run: GitHubJobId = { run: Number(context.build), attempt: context.attempt };
  const candidates = /^\d+$/.test(checkRunId ?? '') ? [{ ...run, id: Number(checkRunId) }, run] : [run];
  try {
    for (const job of candidates) {
      const ask = async (call: Call): Promise<boolean | undefined> => store.isRunning?.(job, call);
      if (await line.requestWithRetry(ask, signal)) return job;
    }
  } catch (error) {
    if (errorKindOf(error) !== 'denied') throw error;
    throw new ConfigurationError(`The queue has to see whether jobs have ended, but ${(error as Error).message}.`);
  }
  // A ticket of a job that GitHub does not show as running would be dropped at once, or never.
  return undefined;
}
