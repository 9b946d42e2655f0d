import { spawnSync } from 'node:child_process';
import { environmentFor } from '../../src/base/child-environment.ts';
import { codeOf } from '../../src/base/errors.ts';

/** Ends a process and all that it started. Except on Windows, it has to lead a process group. */
export function killTree(pid: number): void {
  try {
    if (process.platform === 'win32')
      spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], {
        env: environmentFor('tool', process.env),
        windowsHide: true,
      });
    else process.kill(-pid, 'SIGKILL');
  } catch (error) {
    // macOS says EPERM of a group in which all have exited.
    if (codeOf(error) !== 'ESRCH' && codeOf(error) !== 'EPERM') throw error;
  }
}
