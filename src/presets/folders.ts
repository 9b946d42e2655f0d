/** Turns a preset's folders into lines of `path`. */
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { onWindows } from '../base/raw-names.ts';
import { type Anchors, isWithin } from '../paths/patterns.ts';
import type { Ask } from './ask.ts';
import type { CacheFolder, PresetCache } from './preset.ts';
import { credentialFiles } from './table.ts';

const listVariables = ['GOPATH', 'JULIA_DEPOT_PATH'];

export const escapeGlob = (path: string): string =>
  onWindows ? path.replace(/\[/g, '[[]') : path.replace(/[\\*?[]/g, '\\$&');

const escapeTemplate = (text: string): string => text.replace(/\$?\{\{|\}\}|@file:/g, '{{ "$&" }}');

/** The same on every machine, since the toolkit engine files entries by the text of their paths. */
function patternOf(path: string, { workspace, home }: Anchors): string {
  const [start, rest] = isWithin(workspace, path)
    ? ['./', relative(workspace, path)]
    : isWithin(home, path)
      ? ['~/', relative(home, path)]
      : ['', path];
  return start + escapeTemplate(escapeGlob(rest.replaceAll(sep, '/')));
}

function fromVariable(line: string, { env, os }: Context): string | undefined {
  const [, systems, name = '', rest = ''] = /^(?:(.+):)?\$(\w+)(.*)$/.exec(line) ?? [];
  if (systems && !systems.split(',').includes(os === 'darwin' || os === 'win32' ? os : 'linux')) return undefined;
  const value = (listVariables.includes(name) ? env[name]?.split(delimiter)[0] : env[name])?.trim();
  return value ? value + rest : undefined;
}

async function locate(folder: CacheFolder, project: string, context: Context, ask: Ask): Promise<string> {
  const { env, os, directories } = context;
  const absolute = (path: string): string =>
    /^~([\\/]|$)/.test(path) ? resolve(directories.home, path.slice(2)) : resolve(project, path);

  const answer = folder.ask && (await ask(folder.ask, project));
  // Tools print "undefined", "off" or a warning where they have no folder.
  if (answer && (isAbsolute(answer) || folder.ask?.pick)) return absolute(answer);
  const [own, ...general] = (folder.variables ?? []).map((line) => fromVariable(line, context));
  const option = folder.option?.pick.exec(env[folder.option.variable] ?? '')?.[1];
  const legacy = folder.legacy && existsSync(absolute(folder.legacy)) ? folder.legacy : undefined;
  const { usual } = folder;
  const fallback = typeof usual === 'string' ? usual : usual[os === 'darwin' || os === 'win32' ? os : 'linux'];
  const isRoot = os === 'linux' && process.getuid?.() === 0 && !env.FAKEROOTKEY;
  const given = [option, own, legacy, ...general, isRoot ? folder.asRoot : undefined].find(Boolean);
  return absolute(given ?? fallback.replace('$LOCALAPPDATA', () => env.LOCALAPPDATA || '~/AppData/Local'));
}

/** `projects` are absolute. A folder that they share is looked for from the first. */
export async function pathsOf(part: PresetCache, projects: string[], context: Context, ask: Ask): Promise<string[]> {
  const { directories } = context;
  const find = async (folder: CacheFolder, project: string): Promise<string[]> => {
    const root = join(await locate(folder, project, context, ask), folder.below ?? '');
    // `root/*` and not `root`: the toolkit engine cannot exclude anything from a folder that it was given whole.
    const { take = ['*'], leave = [] } = folder;
    const takesAny = take.some((name) => name.startsWith('*'));
    if (takesAny && [directories.home, project].some((held) => isWithin(root, held))) {
      throw new ConfigurationError(
        `The ${part.name} preset would cache all of ${root}, with whatever credentials are in it. ` +
          'Give the tool a cache folder of its own, or set "path".',
      );
    }
    if (folder.unlessCommitted && isWithin(project, root)) {
      const command = ['git', '--literal-pathspecs', 'ls-files', '--', root];
      if (await ask({ command, pick: /^(?!.*\.gitignore$)(.+)$/m }, project)) return [];
    }
    const start = patternOf(root, directories).replace(/\/$/, '');
    const left = [...leave, ...(takesAny ? credentialFiles : [])];
    return [...take.map((name) => `${start}/${name}`), ...left.map((name) => `!${start}/${name}`)];
  };
  const found = await Promise.all(
    part.folders.flatMap((folder) => {
      const isOwn = typeof folder.usual === 'string' && folder.usual.startsWith('./');
      return (isOwn ? projects : projects.slice(0, 1)).map((project) => find(folder, project));
    }),
  );
  const lines = [...new Set(found.flat())].sort();
  return [...lines.filter((line) => !line.startsWith('!')), ...lines.filter((line) => line.startsWith('!'))];
}
