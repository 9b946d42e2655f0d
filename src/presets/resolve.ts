/** Works out which caches a step's presets stand for, on this machine and in this checkout. */
import { join } from 'node:path';
import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { alternatives } from '../options/nearest.ts';
import { maxCaches } from '../options/tables/cache-options.ts';
import type { CacheOrigin, CacheSettings } from '../options/tables/cache-settings.ts';
import { type PresetName, presetNames } from '../options/tables/preset-names.ts';
import { type Ask, asker } from './ask.ts';
import { type Listing, listFolders, lockedProjects, type Project, projectsIn, searchDepth } from './detect.ts';
import { pathsOf } from './folders.ts';
import { keysOf, textOf } from './key.ts';
import { markers } from './markers.ts';
import type { PresetCache } from './preset.ts';
import { presets } from './table.ts';

type Filled = NonNullable<CacheOrigin['filled']>;

/** A cache to be, before any tool has been asked. */
interface Draft {
  part: PresetCache;
  projects: Project[];
}

const where = (workspace: string): string => `in ${workspace}, or up to ${searchDepth} folders below it`;

function namedProjects(name: PresetName, listing: Listing, settings: CacheSettings, workspace: string): Project[] {
  const { locks, otherwise = [] } = markers[name];
  const locked = lockedProjects(listing, name);
  const projects = locked.length > 0 ? locked : projectsIn(listing, name, otherwise, true);
  if (projects.length > 0) return projects;
  if (locks.length === 0 || settings.key !== undefined) return [{ name, folder: '.', lockFiles: [] }];
  throw new ConfigurationError(
    `The ${name} preset found no ${alternatives([...locks, ...otherwise])} ${where(workspace)}. ` +
      'Run this step after the checkout, commit the lock file, or set "key".',
  );
}

function draftsOf(settings: CacheSettings, listing: Listing, workspace: string): Draft[] {
  const chosen = settings.preset ?? [];
  const drafts = presetNames.flatMap((name) => {
    const found = chosen.includes('auto') ? lockedProjects(listing, name) : [];
    const all = chosen.includes(name) ? namedProjects(name, listing, settings, workspace) : found;
    const parts = presets[name].flatMap((part): Draft[] => {
      const projects = all.filter(
        ({ lockFiles: [file] }) => part.serves?.(file ? textOf(join(workspace, file)) : '') ?? true,
      );
      return projects.length > 0 ? [{ part, projects }] : [];
    });
    return hasOwnPaths(settings) ? parts.slice(0, 1) : parts;
  });
  if (drafts.length > 0) return drafts;
  throw new ConfigurationError(
    `Found no lock file ${where(workspace)}. Run this step after the checkout, or set "path" to the files or ` +
      'directories to cache, or set "preset" to a tool that needs no lock file, such as ccache.',
  );
}

const hasOwnPaths = ({ path }: CacheSettings): boolean => path.some((line) => !/^[!#]/.test(line));

/** Projects that turn out to use the same folders share a cache. */
async function place({ part, projects }: Draft, settings: CacheSettings, context: Context, ask: Ask) {
  if (hasOwnPaths(settings)) return [{ part, projects, path: settings.path }];
  const groups = part.perProject ? projects.map((project) => [project]) : [projects];
  const found = await Promise.all(
    groups.map(async (group) => {
      const folders = group.map(({ folder }) => join(context.directories.workspace, folder));
      return { part, projects: group, path: [...(await pathsOf(part, folders, context, ask)), ...settings.path] };
    }),
  );
  const byPaths = new Map<string, (typeof found)[number]>();
  for (const one of found) {
    const id = one.path.join('\n');
    byPaths.set(id, { ...one, projects: [...(byPaths.get(id)?.projects ?? []), ...one.projects] });
  }
  return [...byPaths.values()];
}

async function fill(settings: CacheSettings, listing: Listing, context: Context, ask: Ask): Promise<Filled[]> {
  const drafts = draftsOf(settings, listing, context.directories.workspace);
  const placed = (await Promise.all(drafts.map((draft) => place(draft, settings, context, ask)))).flat();
  return Promise.all(
    placed.map(async ({ part, projects, path }): Promise<Filled> => {
      const folder = part.perProject ? (projects[0]?.folder ?? '.') : '.';
      const own = folder === '.' ? part.name : `${part.name}-${folder}`;
      const name = settings.name === undefined ? own : placed.length === 1 ? settings.name : `${settings.name}-${own}`;
      // The preset's fallbacks are prefixes of its own key, and would find nothing saved under another.
      const { key, restoreKeys } =
        settings.key === undefined
          ? await keysOf(part, projects, settings, context, ask)
          : { key: settings.key, restoreKeys: [] };
      const update = part.kind === 'builds' ? 'on-change' : 'never';
      return {
        name,
        path,
        key,
        restoreKeys: settings.restoreKeys.length > 0 ? settings.restoreKeys : restoreKeys,
        update: settings.presetUpdates ? update : settings.update,
      };
    }),
  );
}

export async function resolvePresets(
  all: readonly CacheSettings[],
  context: Context,
  signal?: AbortSignal,
): Promise<CacheOrigin[]> {
  const listing = await listFolders(context.directories.workspace, signal);
  const ask = asker(context, Math.min(...all.map(({ timeout }) => timeout)), signal);
  const each = all.map(
    async (settings, at): Promise<CacheOrigin[]> =>
      settings.preset ? (await fill(settings, listing, context, ask)).map((filled) => ({ at, filled })) : [{ at }],
  );
  const origins = (await Promise.all(each)).flat();
  if (origins.length <= maxCaches) return origins;
  throw new ConfigurationError(
    `With its presets this step has ${origins.length} caches, and the limit is ${maxCaches}. Name fewer in "preset", or set "path".`,
  );
}
