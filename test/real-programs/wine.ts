/** Runs Node for Windows under Wine. It has drives, ignores case and has short names, but makes no links. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandPath } from '../support/command.ts';
import { has, installed } from '../support/tools.ts';
import { scratch } from '../support/trees.ts';
import { requireOnlyLoopback } from './programs.ts';

const windowsNode = installed('Node for Windows', 'runtimes/node_modules/node-windows/bin/node.exe');

export const hasWine = (): boolean => has('wine') && !windowsNode.missing;

/** Wine shows the whole of this machine as the drive Z. */
export const onZ = (path: string): string => `Z:${path.replaceAll('/', '\\')}`;

export class Wine {
  /**
   * A script that takes Node's arguments. It gives the runner's variables in Windows' spelling, and passes the output
   * through a file, as Wine's Node cannot write to a pipe.
   */
  readonly node: string;
  readonly #prefix = scratch();
  readonly #env: Record<string, string>;
  #letter = 'd'.charCodeAt(0);

  constructor() {
    requireOnlyLoopback();
    this.#env = { WINEPREFIX: this.#prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=', LC_ALL: 'C.UTF-8' };
    this.#run('winecfg', '-v', 'win10');
    this.#run('wineserver', '--wait');
    // Else every command would start the server and its services anew.
    this.#run('wineserver', '--persistent');
    this.#run('wineboot');
    this.node = join(scratch(), 'node');
    const script = [
      '#!/bin/bash',
      ...Object.entries(this.#env).map(([name, value]) => `export ${name}='${value}'`),
      'files=(${GITHUB_OUTPUT:-} ${GITHUB_STATE:-} ${GITHUB_ENV:-})',
      'for name in ${!GITHUB_*} ${!RUNNER_*}; do',
      '  value=${!name}; [[ $value == /* ]] && export "$name=Z:${value//\\//\\\\}"',
      'done',
      'output=$(mktemp)',
      `wine '${windowsNode.path}' "$@" </dev/null >"$output" 2>&1`,
      'status=$?',
      // The runner for Windows takes CRLF as the end of a line.
      'sed -i "s/\\r$//" "$output" "${files[@]}"',
      'cat "$output"; rm "$output"; exit $status',
    ];
    writeFileSync(this.node, script.join('\n'), { mode: 0o755 });
  }

  /** A new drive with an empty folder behind it, such as `E:`. */
  drive(): { drive: string; folder: string } {
    const [drive, folder] = [`${String.fromCharCode(this.#letter++)}:`, scratch()];
    symlinkSync(folder, join(this.#prefix, 'dosdevices', drive));
    return { drive: drive.toUpperCase(), folder };
  }

  /** Gives the folder behind `\\server\name`. */
  share(name: string): string {
    const [server, folder] = [join(this.#prefix, 'dosdevices/unc/server'), scratch()];
    mkdirSync(server, { recursive: true });
    symlinkSync(folder, join(server, name));
    return folder;
  }

  shortPathOf(windowsPath: string): string {
    const file = join(scratch(), 'short.txt');
    this.#run('sh', '-c', 'winepath --short "$1" >"$2"', 'sh', windowsPath, file);
    return readFileSync(file, 'utf8').trim();
  }

  async start(args: string[], cwd: string, env = {}): Promise<{ code: number; output: string }> {
    const child = spawn(this.node, args, {
      cwd,
      env: { PATH: process.env.PATH, ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const chunks = child.stdout.toArray();
    const [code] = await once(child, 'close');
    return { code, output: Buffer.concat(await chunks).toString() };
  }

  /** Runs the command with `--json`. Wine sets USERPROFILE itself, so the home directory is set from within. */
  async pitlane(args: string[], cwd: string, home: string) {
    const report = join(scratch(), 'report.json');
    const launcher = join(scratch(), 'launcher.cjs');
    writeFileSync(
      launcher,
      `const { openSync } = require('fs');
       const env = { ...process.env, USERPROFILE: ${JSON.stringify(home)}, LOCALAPPDATA: undefined };
       const stdio = ['ignore', openSync(${JSON.stringify(onZ(report))}, 'w'), 'inherit'];
       const args = ${JSON.stringify([onZ(commandPath), args[0], '--json', ...args.slice(1)])};
       const start = () => require('child_process').spawnSync(process.execPath, args, { env, stdio });
       let result = start();
       // On a busy machine, Wine now and then fails to start a process at all.
       if (result.error) result = start();
       if (result.status === null) throw result.error ?? new Error(result.signal);
       process.exitCode = result.status;`,
    );
    const { code, output } = await this.start([onZ(launcher)], cwd);
    const text = readFileSync(report, 'utf8');
    if (text === '') throw new Error(`pitlane ended with ${code} and no report:\n${output}`);
    return JSON.parse(text);
  }

  stop(): void {
    this.#run('wineserver', '--kill');
  }

  #run(program: string, ...args: string[]): void {
    execFileSync(program, args, { env: { PATH: process.env.PATH, HOME: this.#prefix, ...this.#env }, stdio: 'ignore' });
  }
}
