/** A queue in a folder that only one job sees would give that job every turn. */
import { existsSync, realpathSync, statfsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Context } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { isWithin } from '../../paths/patterns.ts';
import { defaultStoreFolder } from '../../stores/location.ts';

/** Linux's numbers for ext4, XFS, Btrfs, tmpfs and overlayfs. */
const localFileSystems = [0xef53, 0x58465342, 0x9123683e, 0x01021994, 0x794c7630];

/** The folder need not exist yet. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

const isOnLocalDisk = (path: string): boolean =>
  localFileSystems.includes(statfsSync(nearestExisting(path)).type >>> 0);

/** In a container, this means that the folder is not on a mounted volume. */
const isOnRootDevice = (path: string): boolean => statSync(nearestExisting(path)).dev === statSync('/').dev;

function privatePlaceOf(folder: string, { env, directories, platform }: Context): string | undefined {
  const isIn = (...others: (string | undefined)[]): boolean =>
    others.some((other) => other && dirname(other) !== other && isWithin(realPath(other), realPath(folder)));
  if (platform !== 'local' && folder === defaultStoreFolder(directories)) return "this machine's own cache folder";
  if (isIn(directories.workspace, env.GITHUB_WORKSPACE, env.BUILDKITE_BUILD_CHECKOUT_PATH))
    return "this job's checkout";
  if (isIn(env.RUNNER_TEMP)) return "this job's temporary folder";
  const isInPod = env.BUILDKITE_KUBERNETES_EXEC === 'true';
  if (isInPod && (isOnRootDevice(folder) || isIn(env.BUILDKITE_BUILD_PATH))) return "this job's own pod";
  const isHosted = env.RUNNER_ENVIRONMENT === 'github-hosted' || env.BUILDKITE_COMPUTE_TYPE === 'hosted';
  return isHosted && process.platform === 'linux' && isOnLocalDisk(folder) ? "a hosted machine's own disk" : undefined;
}

/** Applies only in CI: on a laptop any folder will do. */
export function refusePrivateFolder(folder: string, written: string | undefined, context: Context): void {
  const place = (context.platform !== 'local' || context.env.CI) && privatePlaceOf(folder, context);
  if (!place) return;
  const bucket = written && /^\w[\w.-]*(\/|$)/.test(written) ? `s3://${written}` : 's3://bucket/prefix';
  const choices = [...(context.platform === 'github' ? ['github'] : []), bucket].join(', ');
  throw new ConfigurationError(
    `A queue in ${place} would not hold back a run on another machine. ` +
      `Set "store" to one that every agent shares: ${choices} or a shared folder.`,
  );
}
