import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { scratch } from './trees.ts';

export function mount(path: string, ...how: string[]) {
  mkdirSync(path, { recursive: true });
  execFileSync('mount', [...how, path]);
  return { path, [Symbol.dispose]: () => void execFileSync('umount', ['--lazy', path]) };
}

export const tmpfs = (options: string) => ['-t', 'tmpfs', '-o', options, 'tmpfs'];

/** A layered file system as a container has it, which refuses to rename a folder of the lower layer. */
export function overlay(lower: string) {
  return [
    '-t',
    'overlay',
    '-o',
    `lowerdir=${lower},upperdir=${scratch()},workdir=${scratch()},redirect_dir=off`,
    'overlay',
  ];
}

/** It takes a privilege, not a program, so PITLANE_TEST_REQUIRE_TOOLS has no say. */
export function mayMount(how: string[] = tmpfs('size=1m')): boolean {
  const path = scratch();
  if (process.platform !== 'linux' || spawnSync('mount', [...how, path]).status !== 0) return false;
  execFileSync('umount', [path]);
  return true;
}
