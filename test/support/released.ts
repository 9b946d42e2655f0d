import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratch } from './trees.ts';

const projectRoot = join(import.meta.dirname, '../..');

/** The commit of release 1.0.0. */
const released = 'ef6d363';

/** A shallow clone or a source archive lacks it. The fixtures are tested either way. */
export const hasReleased: boolean =
  spawnSync('git', ['cat-file', '-e', `${released}^{commit}`], { cwd: projectRoot }).status === 0;

/** A folder with that release's own bundles, manifests and hooks. */
export function checkOutReleased(): string {
  const folder = scratch();
  const env = { ...process.env, GIT_INDEX_FILE: join(scratch(), 'index') };
  const paths = ['dist', 'action', 'action.yml', 'hooks', 'plugin.yml', 'package.json'];
  execFileSync('git', ['--work-tree', folder, 'checkout', released, '--', ...paths], { cwd: projectRoot, env });
  return folder;
}
