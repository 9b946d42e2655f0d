/** Work in progress is named after its process, so that a later one can tell what a kill left behind. */
import { hash } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { codeOf } from '../base/errors.ts';

/** A process on another machine, or in another container, cannot be asked whether it lives. */
const abandonedAfter = 60 * 60 * 1000;

const inUse = new Set<string>();

/** Where a process id means one process. Containers on the host's network share its name, but not its ids. */
function machine(): string {
  let container = '';
  try {
    container = readlinkSync('/proc/self/ns/pid');
  } catch {
    // Only Linux has it.
  }
  return hash('sha256', hostname() + container).slice(0, 8);
}

/** A new name, which counts as in use until it is released or this process ends. */
export function reserveName(): string {
  const name = `${machine()}-${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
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
  if (owner !== machine() || !/^[1-9]\d*$/.test(id)) return false;
  // A container starts with the same process ids every time.
  if (Number(id) === process.pid) return true;
  try {
    process.kill(Number(id), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}
