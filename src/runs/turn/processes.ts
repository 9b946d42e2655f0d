/** The machine's processes, as far as this user may see them. */

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { environmentFor } from '../../base/child-environment.ts';
import { codeOf } from '../../base/errors.ts';

/** The system reuses a pid once its process has ended, so the start time is part of the identity. */
export interface ProcessId {
  pid: number;
  start: number;
  /** On Windows, the time by which it had ended. A process that started later is not its child. */
  goneAt?: number;
}

export interface Process extends ProcessId {
  parent: number;
  /** Its command line, and except on Windows the environment that it started with. */
  text: string;
}

function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function statOf(pid: number): Omit<Process, 'text'> | undefined {
  const stat = readProc(pid, 'stat');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return stat && fields[0] !== 'Z' ? { pid, parent: Number(fields[1]), start: Number(fields[19]) } : undefined;
}

function readLinuxProcess(pid: number): Process | undefined {
  const stat = statOf(pid);
  return stat && { ...stat, text: readProc(pid, 'cmdline') + readProc(pid, 'environ') };
}

const windowsListing =
  'Get-CimInstance Win32_Process | Where-Object CreationDate | ForEach-Object { ' +
  "'{0} {1} R {2:yyyy-MM-ddTHH:mm:ss.fffZ} {3}' -f $_.ProcessId, $_.ParentProcessId, " +
  '$_.CreationDate.ToUniversalTime(), $_.CommandLine }';

export function listProcesses(): Process[] {
  if (process.platform === 'linux') {
    const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.flatMap((pid) => readLinuxProcess(Number(pid)) ?? []);
  }
  // biome-ignore lint/style/noProcessEnv: PowerShell needs this machine's own variables, not those of a run.
  const env = environmentFor('tool', process.env);
  const options = { env, encoding: 'utf8', maxBuffer: 2 ** 28, windowsHide: true } as const;
  const columns = ['pid=', 'ppid=', 'stat=', 'lstart=', 'command='].flatMap((column) => ['-o', column]);
  const listing =
    process.platform === 'win32'
      ? execFileSync('powershell.exe', ['-NoProfile', '-NonInteractive', '-Command', windowsListing], options)
      : execFileSync('/bin/ps', [process.platform === 'darwin' ? '-axwwE' : '-axwwe', ...columns], {
          ...options,
          env: { LC_ALL: 'C' },
        });
  // A variable's value may contain line breaks, so a row ends only where the next row starts.
  const head = /^ *(\d+) +(\d+) +(\S+) +(\d{4}-\S+Z|\w{3} \w{3} +\d+ [\d:]{8} \d{4}) /gm;
  const rows = [...listing.matchAll(head)];
  return rows.flatMap(({ 1: pid, 2: parent, 3: state = '', 4: start = '', index }, at) => {
    const text = listing.slice(index, rows[at + 1]?.index);
    return state.startsWith('Z') ? [] : { pid: Number(pid), parent: Number(parent), start: Date.parse(start), text };
  });
}

/** A process and its ancestors, nearest first. Empty if it has ended. */
export function lineageOf(pid: number): Process[] {
  const all = process.platform === 'linux' ? undefined : listProcesses();
  const find = (id: number): Process | undefined => (all ? all.find((one) => one.pid === id) : readLinuxProcess(id));
  const lineage: Process[] = [];
  for (let one = find(pid); one && !lineage.includes(one); one = find(one.parent)) lineage.push(one);
  return lineage;
}

/** This is called several times a second, so it compares the start time only on Linux, where that is cheap. */
export function isAlive({ pid, start }: Pick<ProcessId, 'pid'> & Partial<ProcessId>): boolean {
  if (process.platform === 'linux') {
    const stat = statOf(pid);
    return stat !== undefined && (start === undefined || stat.start === start);
  }
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/**
 * The process that lives as long as this job: the nearest of this one's ancestors whose program is `name`, else the
 * one `steps` up. Absent where that is out of sight, as from inside a job's container.
 */
export function jobProcess(steps: number, name?: RegExp): ProcessId | undefined {
  const lineage = lineageOf(process.pid);
  const found = lineage.slice(1, 5).find(({ text }) => name?.test(text.split('=')[0] ?? '')) ?? lineage[steps];
  return found && { pid: found.pid, start: found.start };
}
