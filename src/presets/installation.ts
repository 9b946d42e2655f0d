/** Describes what is installed on this machine, for the keys of caches that work only with the same installation. */
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { unlessFsError } from '../base/errors.ts';
import { realPathIfAny } from '../base/raw-names.ts';
import { isWithin } from '../paths/patterns.ts';
import { command, type FindFacts, type Lookup } from './preset.ts';
import { textOf } from './text.ts';

/** Folders in the checkout are left out. They come from a cache or a build, so a restore and a save would differ. */
function searchPath({ context }: Lookup): string[] {
  const folders = (context.env.PATH ?? context.env.Path ?? '').split(delimiter);
  return folders.filter((folder) => isAbsolute(folder) && !isWithin(context.directories.workspace, folder));
}

export function findProgram(name: string, lookup: Lookup): string | undefined {
  const files = /[\\/]/.test(name) ? [resolve(lookup.project, name)] : searchPath(lookup).map((at) => join(at, name));
  return files.flatMap((file) => [file, `${file}.exe`]).find((file) => existsSync(file));
}

/** Where a program is, what it links to, and its version. `variable` may name another, as in `CC="ccache clang"`. */
export function program(name: string, variable?: string): FindFacts {
  return async (lookup) => {
    const line = (variable && lookup.context.env[variable]?.trim()) || name;
    const whole = findProgram(line, lookup);
    const words = whole ? [whole] : line.split(/\s+/).map((word) => findProgram(word, lookup) ?? word);
    if (!isAbsolute(words[0] ?? '')) return [];
    const version = await lookup.query({ command: [...words, '--version'], pick: /^(.+)/ }, lookup.project);
    return [...words, ...words.filter(isAbsolute).map(realPathIfAny), version];
  };
}

/** Inside a virtual environment, `_base_executable` is the Python that the environment was made from. */
const printPythonPath = 'import os, sys; print(os.path.realpath(getattr(sys, "_base_executable", sys.executable)))';

/** The Python that the first line of a tool's script names. */
function pythonOf(tool: string, lookup: Lookup): string | undefined {
  const script = findProgram(tool, lookup);
  const python = script && /^#!(\/\S*\/python[\d.]*)\s/.exec(textOf(script))?.[1];
  return python && (realPathIfAny(python) ?? python);
}

/** An environment links to the Python that the tool chose: the default one, one such as `python3.12`, or its own. */
export function pythonPaths(tool: string): FindFacts {
  return async (lookup) => {
    const defaults = await Promise.all(
      ['python', 'python3'].map((name) =>
        lookup.query({ command: [name, '-I', '-c', printPythonPath] }, lookup.project),
      ),
    );
    const numbered = searchPath(lookup).flatMap((folder) => {
      const names = (unlessFsError(() => readdirSync(folder)) ?? []).filter((name) => /^python3\.\d+$/.test(name));
      return names.map((name) => realPathIfAny(join(folder, name)));
    });
    return [...new Set([...defaults, ...numbered, pythonOf(tool, lookup)])].filter(Boolean).sort();
  };
}

/** Compiled gems link to the library of the Ruby that built them, and gems' commands name its program. */
export const rubyPath: FindFacts = async ({ project, query }) => [
  await query({ command: ['ruby', '--disable-gems', '-rrbconfig', '-e', 'puts RbConfig.ruby'] }, project),
];

/** A switch records the root that it was made under, and opam does not see it from another. */
export const opamRoot: FindFacts = async ({ context }) => [context.env.OPAMROOT || context.directories.home];

/** Reads the ID from the same places as Nx does. */
export const machineId: FindFacts = async ({ project, context, query }) => {
  if (context.os === 'darwin') {
    return [await query(command('ioreg -rd1 -c IOPlatformExpertDevice', /"IOPlatformUUID" = "(.+)"/), project)];
  }
  if (context.os === 'win32') {
    const line = 'reg query HKLM\\SOFTWARE\\Microsoft\\Cryptography /v MachineGuid';
    return [await query(command(line, /REG_SZ\s+(\S+)/), project)];
  }
  return [(textOf('/var/lib/dbus/machine-id') || textOf('/etc/machine-id')).trim()];
};
