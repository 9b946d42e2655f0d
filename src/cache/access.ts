/** Decides whether a restore or a save happens at all. Each `why…` gives a sentence if not, and else `undefined`. */
import { type OnOmission, scan } from '../archive/pack/scan.ts';
import type { Environment } from '../base/context.ts';
import { noHome } from '../platforms/directories.ts';
import { isDefaultBranch, isMergeQueueBranch } from '../platforms/run.ts';
import { offeredService } from '../stores/github/cache-service.ts';
import { whyHomeIsNeeded } from '../stores/location.ts';
import type { Cache, Phase } from './cache.ts';
import type { Ending } from './handover.ts';
import type { Operation } from './operation/operation.ts';

/** The values of a workflow's `cache-mode:` that forbid each phase. An unknown value forbids nothing. */
const forbiddingModes: Record<Phase, string[]> = { restore: ['none', 'write-only'], save: ['none', 'read'] };

function whyModeForbids(phase: Phase, env: Environment): string | undefined {
  const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
  return forbiddingModes[phase].includes(mode) ? `This run may not ${phase}: its "cache-mode" is ${mode}.` : undefined;
}

function whyOptionForbids(phase: Phase, { settings, context }: Cache): string | undefined {
  const condition = settings[phase];
  if (condition === 'never') return `"${phase}" is false.`;
  if (condition === 'default-branch' && !isDefaultBranch(context)) {
    return `"${phase}" is default-branch, and this run is not on ${context.defaultBranch}.`;
  }
  if (condition !== 'branches' || !context.pullRequest) return undefined;
  return `"${phase}" is branches, and this run is a pull request's.`;
}

/**
 * A merge queue's branch is gone within minutes, and what it saved only takes room from the entries that last. A key
 * that the user wrote still saves, as a later job of the same run may ask for it.
 */
function whyNotInMergeQueue({ settings, context }: Cache): string | undefined {
  if (context.pullRequest || !isMergeQueueBranch(context.branch)) return undefined;
  if (settings.save === 'branches') return '"save" is branches, and this run is a merge queue\'s.';
  const hasOwnKey = settings.key !== undefined && !settings.hasPresetKey;
  if (hasOwnKey || settings.scope === 'build' || settings.scope === 'repository') return undefined;
  return 'This run is a merge queue\'s, whose entries no later run can read. Set "key" to hand files to another job.';
}

/** Checks the options and the run's permissions, which apply to both engines. */
export function whyForbidden(phase: Phase, cache: Cache): string | undefined {
  const { context, location, scopes, keyring } = cache;
  const byOption = whyOptionForbids(phase, cache);
  if (byOption) return byOption;
  const inMergeQueue = phase === 'save' && whyNotInMergeQueue(cache);
  if (inMergeQueue) return inMergeQueue;
  if (phase === 'save' && scopes.readOnly) return `This run only reads, because ${scopes.readOnly}.`;
  if (phase === 'save' && keyring && !keyring.signer && scopes.own.kind !== 'pull') {
    return 'This run has no signing key, and under "verify-key" nobody would restore an unsigned entry.';
  }
  return location.kind === 'github' ? whyModeForbids(phase, context.env) : undefined;
}

export function whyJobForbidsSave(job: Ending['job'], { settings }: Cache): string | undefined {
  if (job === 'cancelled') return 'The job was cancelled.';
  return job === 'failed' && !settings.saveOnFailure ? 'The job failed, and "save-on-failure" is false.' : undefined;
}

export const skip = (reason: string) => ({ status: 'skipped' as const, reason });

export const storedAlready = 'The key was an exact hit, so its entry is stored already.';

/** Scans only as far as the first file. Like actions/cache, it warns only if not even a folder exists. */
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
  if (!hasFolder && !cache.settings.mayBeUnused) {
    const paths = identity.shownPaths.filter((line) => !line.startsWith('!')).join(', ');
    const remedy = cache.settings.origin?.filled
      ? 'Check that the job runs the tool, and that the tool uses this folder. If it uses another, give that as "path".'
      : `Check "path", which starts at ${selection.anchors.workspace}.`;
    warnings.push(`There is nothing to save at ${paths}. ${remedy}`);
  }
  return 'No file matches "path", and an empty tree is never saved.';
}

function whyHomeIsMissing({ location, selection }: Cache): string | undefined {
  const usesHome = selection.patterns.some(({ anchor, exclude }) => anchor === 'home' && !exclude);
  if (!usesHome || selection.anchors.home !== noHome) return whyHomeIsNeeded(location);
  return 'This user has no home directory for the "~" in "path" to stand for. Set HOME, or write the path out.';
}

/** All the checks of the native engine, which also needs a home directory and a cache service that it supports. */
export function whySkipped({ phase, cache, warnings }: Operation): string | undefined {
  const forbidden = whyForbidden(phase, cache);
  if (forbidden) return forbidden;
  const homeWarning = whyHomeIsMissing(cache);
  if (homeWarning && !cache.restored) warnings.push(homeWarning);
  if (homeWarning) return 'There is no home directory to use.';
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
