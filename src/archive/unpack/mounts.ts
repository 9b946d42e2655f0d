import { readFileSync } from 'node:fs';
import { ignoreFsError } from '../../base/errors.ts';
import { nameFromBytes, realPathOf } from '../../base/raw-names.ts';
import { childPath } from '../../paths/patterns.ts';
import { followsLinks } from '../../paths/selection.ts';
import type { Target } from './targets.ts';

/** The paths at which a file system is mounted. Only Linux lists them, so elsewhere the set is empty. */
export function listedMounts(): Set<string> {
  const paths = new Set<string>();
  ignoreFsError(() => {
    for (const line of readFileSync('/proc/self/mountinfo', 'latin1').split('\n')) {
      const escaped = line.split(' ')[4] ?? '';
      const path = escaped.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
      if (path) paths.add(nameFromBytes(Buffer.from(path, 'latin1')));
    }
  });
  return paths;
}

/**
 * Picks the mount points among folders, which are given with their devices, parents first. A container's volume is
 * often on the same device as the folder around it, and then only the list of mounts shows it.
 */
export function mountPoints(devices: ReadonlyMap<Target, bigint>): Set<Target> {
  const listed = listedMounts();
  const realPaths = new Map<Target | undefined, string>();
  const found = new Set<Target>();
  for (const [target, device] of devices) {
    let real = childPath(realPaths.get(target.parent) ?? '', target.base);
    if (listed.size > 0 && followsLinks(target.match)) real = realPathOf(target.path);
    realPaths.set(target, real);
    if (listed.has(real) || device !== devices.get(target.parent as Target)) found.add(target);
  }
  return found;
}
