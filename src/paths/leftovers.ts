/** Temporary files are named after their process, so that a later process can tell which ones a kill left behind. */
import { hash } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { codeOf } from '../base/errors.ts';

/** A process on another machine or in another container cannot be checked, so its files expire by age. */
const abandonedAfter = 60 * 60 * 1000;

const inUse = new Set<string>();

/** Identifies a space of process ids. Containers on the host's network share its host name, but not its ids. */
function machineId(): string {
  let container = '';
  try {
    container = readlinkSync('/proc/self/ns/pid');
  } catch {
    // Only Linux has namespaces for process ids.
  }
  return hash('sha256', hostname() + container).slice(0, 8);
}

/** A new name, which counts as in use until it is released or this process ends. */
export function reserveName(): string {
  const name = `${machineId()}-${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  inUse.add(name);
  return name;
}

export function releaseName(name: string): void {
  inUse.delete(name);
}

/** `modified` is when the file or folder of that name last changed, in milliseconds. */
export function isAbandoned(name: string, modified: number): boolean {
  if (inUse.has(name)) return false;
  if (Date.now() - modified > abandonedAfter) return true;
  const [owner, id = ''] = name.split('-');
  if (owner !== machineId() || !/^[1-9]\d*$/.test(id)) return false;
  // A container starts with the same process ids every time.
  if (Number(id) === process.pid) return true;
  try {
    process.kill(Number(id), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Restores in progress write to folders whose names start with this. They belong to no cache and no checksum. */
export const stagingPrefix = '.pitlane-staging-';
