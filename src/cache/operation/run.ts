/** The one place that decides which errors fail a build: wrong configuration and a cancel do, and others only under `strict`. */
import { ConfigurationError, messageOf } from '../../base/errors.ts';
import { type Call, type ErrorKind, errorKindOf } from '../../network/call.ts';
import { describeLocation } from '../../stores/location.ts';
import type { Cache } from '../cache.ts';
import type { Operation } from './operation.ts';

type Failure = { status: 'error' | 'skipped'; reason: string; failure?: 'error' };

const optionalWorkTimeout = 2000;

/** Runs `work` within the deadline and closes the store. `errorKind` is set if an error of the store ended the work. */
export async function runOperation<Summary extends { status: string; reason: string }>(
  { phase, cache, controls, deadline, meter, pool, session, warnings }: Operation,
  work: () => Promise<Summary>,
  task: string = phase,
) {
  let summary: Summary | Failure;
  let errorKind: ErrorKind | undefined;
  try {
    summary = await deadline.enforce(work);
  } catch (error) {
    controls.signal?.throwIfAborted();
    if (error instanceof ConfigurationError) throw error;
    meter.startOver();
    errorKind = errorKindOf(error);
    summary = summarizeFailure(cache, task, error);
  } finally {
    await session.close();
  }
  const { name, key, keyParts, shownPaths: paths } = cache.identity;
  const store = describeLocation(cache.location);
  const figures = { ...meter.figures, times: meter.times() };
  const outcome = { name, ...summary, key, keyParts, paths, store, ...figures, ...pool.kernelUse(), warnings };
  const { configFile } = cache.settings;
  return { outcome: { ...outcome, ...(configFile && { configFile: configFile.name }) }, errorKind };
}

function summarizeFailure({ location, settings }: Cache, task: string, error: unknown): Failure {
  // GitHub lets some runs only read or only write, by design, and a refused request may be the first sign of that.
  if (errorKindOf(error) === 'denied' && location.kind === 'github') {
    return { status: 'skipped', reason: `This run may not ${task}: ${messageOf(error)}.` };
  }
  const reason = `The ${task} failed: ${messageOf(error).replace(/\.$/, '')}.`;
  return settings.strict ? { status: 'error', reason, failure: 'error' } : { status: 'error', reason };
}

/** For work that the outcome can do without. It gets little time, and any error but a cancel gives `undefined`. */
export async function runOptional<T>(operation: Operation, work: (call: Call) => Promise<T>): Promise<T | undefined> {
  const { call, controls, meter } = operation;
  const expiry = new AbortController();
  const timer = setTimeout(() => expiry.abort(), optionalWorkTimeout);
  try {
    return await meter.timed('lookup', () => work({ ...call, signal: AbortSignal.any([call.signal, expiry.signal]) }));
  } catch {
    controls.signal?.throwIfAborted();
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}
