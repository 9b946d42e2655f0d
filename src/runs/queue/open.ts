import { systemClock } from '../../base/clock.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { type Call, errorKindOf } from '../../network/call.ts';
import { senderFor } from '../../network/retry.ts';
import { parseLocation } from '../../stores/location.ts';
import { QueueClient } from './client.ts';
import { directoryQueues } from './directory.ts';
import type { GitHubJobId } from './document.ts';
import { githubQueues } from './github.ts';
import { refusePrivateFolder } from './private-folder.ts';
import type { QueueStores } from './queue-store.ts';

export interface QueueLocation {
  store?: string | undefined;
  token?: string | undefined;
}

async function openStores({ store, token }: QueueLocation, context: Context): Promise<QueueStores> {
  const location = parseLocation(store, context.directories);
  if (location.kind === 'github') return githubQueues(context, token);
  if (location.kind === 's3') return (await import('./s3.ts')).bucketQueues(location, context.env);
  refusePrivateFolder(location.path, store, context);
  return directoryQueues(location.path);
}

/** Makes no request yet. The client probes the store before its first write. End it with `client.store.close()`. */
export async function openQueue(
  where: QueueLocation,
  group: string,
  context: Context,
  controls: Controls,
): Promise<QueueClient> {
  const client = await reopenQueue(where, group, context, controls);
  client.needsProbe = true;
  return client;
}

/** Skips the probe. This is for a run that holds a ticket, and so has probed the store already. */
export async function reopenQueue(
  where: QueueLocation,
  group: string,
  context: Context,
  controls: Controls,
): Promise<QueueClient> {
  const stores = await openStores(where, context);
  return new QueueClient(group, stores.of(group), systemClock, controls.onNotice);
}

/** The groups that have a document in the store, sorted. */
export async function listGroups(where: QueueLocation, context: Context, controls: Controls): Promise<string[]> {
  const stores = await openStores(where, context);
  try {
    return (await senderFor(controls, 60_000)((call) => stores.groups(call))).sort();
  } finally {
    stores.close();
  }
}

/** This job, if other runs can ask GitHub whether it is still running. Otherwise its ticket needs a heartbeat. */
export async function currentJob(
  client: QueueClient,
  context: Context,
  checkRunId: string | undefined,
  signal: AbortSignal,
): Promise<GitHubJobId | undefined> {
  const { store } = client;
  if (!store.isRunning || context.platform !== 'github' || !/^\d+$/.test(context.build)) return undefined;
  const run: GitHubJobId = { run: Number(context.build), attempt: context.attempt };
  const candidates = /^\d+$/.test(checkRunId ?? '') ? [{ ...run, id: Number(checkRunId) }, run] : [run];
  try {
    for (const job of candidates) {
      const ask = async (call: Call): Promise<boolean | undefined> => store.isRunning?.(job, call);
      if (await client.requestWithRetry(ask, signal)) return job;
    }
  } catch (error) {
    if (errorKindOf(error) !== 'denied') throw error;
    throw new ConfigurationError(`The queue has to see whether jobs have ended, but ${(error as Error).message}.`);
  }
  // A ticket of a job that GitHub does not show as running would be dropped at once, or never.
  return undefined;
}
