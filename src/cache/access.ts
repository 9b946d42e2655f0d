/** Whether a half of the job happens at all. Each gives its reason as a sentence. */
import { type OnOmission, scan } from '../archive/pack/scan.ts';
import type { Environment } from '../base/context.ts';
import { noHome } from '../platforms/directories.ts';
import { offeredService } from '../stores/github/cache-service.ts';
import { whyHomeIsNeeded } from '../stores/location.ts';
import type { Cache } from './cache.ts';
import type { Ending } from './handover.ts';
import type { Operation } from './operation.ts';
import { whyNotInMergeQueue, whyRuledOut } from './scopes.ts';

type Half = 'restore' | 'save';

/** The values of a workflow's `cache-mode:` that forbid each half. One that is not known forbids nothing. */
const forbiddingModes: Record<Half, string[]> = { restore: ['none', 'write-only'], save: ['none', 'read'] };

function whyModeForbids(half: Half, env: Environment): string | undefined {
  const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
  return forbiddingModes[half].includes(mode) ? `This run may not ${half}: its "cache-mode" is ${mode}.` : undefined;
}

/** What the options and the run's rights say, whichever engine would do the work. */
export function whyForbidden(half: Half, { settings, context, location, scopes, keyring }: Cache): string | undefined {
  const ruledOut = whyRuledOut(half, settings[half], context);
  if (ruledOut) return ruledOut;
  const inMergeQueue = half === 'save' && whyNotInMergeQueue(settings, context);
  if (inMergeQueue) return inMergeQueue;
  if (half === 'save' && scopes.readOnly) return `This run only reads, because ${scopes.readOnly}.`;
  if (half === 'save' && keyring && !keyring.signer && scopes.own.kind !== 'pull') {
    return 'This run has no signing key, and under "verify-key" nobody would restore an unsigned entry.';
  }
  return location.kind === 'github' ? whyModeForbids(half, context.env) : undefined;
}

/** What the way that the job ended says. */
export function whyJobForbidsSave(job: Ending['job'], { settings }: Cache): string | undefined {
  if (job === 'cancelled') return 'The job was cancelled.';
  return job === 'failed' && !settings.saveOnFailure ? 'The job failed, and "save-on-failure" is false.' : undefined;
}

export const storedAlready = 'The key was an exact hit, so its entry is stored already.';

/** Looks only as far as the first file. Like actions/cache, it warns only if not even a folder is there. */
export function whyEmpty({ cache, warnings }: Operation, omit: OnOmission): string | undefined {
  const { selection, identity } = cache;
  let hasFolder = false;
  const onOwned = (): void => {
    hasFolder = true;
  };
  for (const { kind } of scan(selection, omit, { onOwned })) {
    if (kind !== 'directory') return undefined;
    hasFolder = true;
  }
  if (!hasFolder) {
    warnings.push(
      `There is nothing to save at ${identity.shownPaths.join(', ')}. Check "path", which starts at ${selection.anchors.workspace}.`,
    );
  }
  return 'No file matches "path", and an empty tree is never saved.';
}

function whyHomeless({ location, selection }: Cache): string | undefined {
  const usesHome = selection.patterns.some(({ anchor, exclude }) => anchor === 'home' && !exclude);
  if (!usesHome || selection.anchors.home !== noHome) return whyHomeIsNeeded(location);
  return 'This user has no home directory for the "~" in "path" to stand for. Set HOME, or write the path out.';
}

/** For the native engine, which also needs a service that it can speak to. */
export function whySkipped(half: Half, { cache, warnings }: Operation): string | undefined {
  const forbidden = whyForbidden(half, cache);
  if (forbidden) return forbidden;
  const homeless = whyHomeless(cache);
  if (homeless && !cache.restored) warnings.push(homeless);
  if (homeless) return 'There is no home directory to use.';
  if (cache.location.kind !== 'github') return undefined;
  const service = offeredService(cache.context.env);
  if (service === 'v2') return undefined;
  if (!cache.restored) warnings.push(service === 'v1' ? adviceOnOlderService(cache) : adviceOnNoService);
  return 'There is no cache service to use.';
}

const adviceOnNoService =
  'GitHub\'s cache service is not available here: only actions are given its token. Use the action, or set "store".';

function adviceOnOlderService({ keyring }: Cache): string {
  const remedy = keyring
    ? 'It cannot sign or verify entries, so set "store".'
    : 'Use the action with "engine: auto", or set "store".';
  return `This runner has only the v1 cache service, which takes the toolkit engine. ${remedy}`;
}
