/** Turns a step's presets into caches: finds the projects (detect.ts), their paths (folders.ts) and keys (key.ts). */
import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { alternatives } from '../options/nearest.ts';
import { maxCaches } from '../options/tables/cache-options.ts';
import type { CacheOrigin, CacheSettings } from '../options/tables/cache-settings.ts';
import { type PresetName, presetNames } from '../options/tables/preset-names.ts';
import { workTreeAround } from '../platforms/git/files.ts';
import {
  type FilesByFolder,
  listFolders,
  type Project,
  projectsOfAuto,
  projectsOfNamedPreset,
  searchDepth,
} from './detect.ts';
import { escapeGlob, ownPathsOf, pathsOf } from './folders.ts';
import { keysOf } from './key.ts';
import { markers } from './markers.ts';
import type { PresetCache, QueryTool } from './preset.ts';
import { createQueryTool } from './query-tool.ts';
import { presets } from './table.ts';
import { textOf } from './text.ts';

type PresetSettings = NonNullable<CacheOrigin['filled']>;

/** One of a preset's caches, and the projects that it is for. */
interface FoundCache {
  cache: PresetCache;
  projects: Project[];
}

type LocatedCache = FoundCache & { path: string[] };

const where = (workspace: string): string => `in ${workspace}, or up to ${searchDepth} folders below it`;
const hasOwnPaths = ({ path }: CacheSettings): boolean => path.some((line) => !/^[!#]/.test(line));

/** Unlike `auto`, a preset that the user named fails if it finds nothing to hash. */
function requireProjects(name: PresetName, listing: FilesByFolder, settings: CacheSettings, workspace: string) {
  const { lockFiles, manifests = [] } = markers[name];
  const projects = projectsOfNamedPreset(listing, name);
  if (projects.length > 0) return projects;
  if (lockFiles.length === 0 || settings.key !== undefined) return [{ name, folder: '.', lockFiles: [] }];
  throw new ConfigurationError(
    `The ${name} preset found no ${alternatives([...lockFiles, ...manifests])} ${where(workspace)}. ` +
      'Run this step after the checkout, commit the lock file, or set "key".',
  );
}

function isFor({ appliesTo, needsFile }: PresetCache, { folder, lockFiles: [lockFile] }: Project, workspace: string) {
  if (needsFile && lockFile && !existsSync(join(workspace, folder, needsFile))) return false;
  return appliesTo?.(lockFile ? textOf(join(workspace, lockFile)) : '') ?? true;
}

function findCaches(settings: CacheSettings, listing: FilesByFolder, workspace: string): FoundCache[] {
  const chosen = settings.preset ?? [];
  const found = presetNames.flatMap((name) => {
    const detected = chosen.includes('auto') ? projectsOfAuto(listing, name) : [];
    const all = chosen.includes(name) ? requireProjects(name, listing, settings, workspace) : detected;
    const caches = presets[name].flatMap((cache): FoundCache[] => {
      const projects = all.filter((project) => isFor(cache, project, workspace));
      return projects.length > 0 ? [{ cache, projects }] : [];
    });
    return hasOwnPaths(settings) ? caches.slice(0, 1) : caches;
  });
  if (found.length > 0) return found;
  throw new ConfigurationError(
    `Found no lock file ${where(workspace)}. Run this step after the checkout, or set "path" to the files or ` +
      'directories to cache, or set "preset" to a tool that needs no lock file, such as ccache. A .pitlane.yml can hold those too.',
  );
}

/** Projects that turn out to use the same folders share a cache. */
async function locate({ cache, projects }: FoundCache, settings: CacheSettings, context: Context, query: QueryTool) {
  if (hasOwnPaths(settings)) return [{ cache, projects, path: ownPathsOf(cache, settings.path) }];
  const groups = cache.perProject ? projects.map((project) => [project]) : [projects];
  const located = await Promise.all(
    groups.map(async (group): Promise<LocatedCache> => {
      const folders = group.map(({ folder }) => join(context.directories.workspace, folder));
      return { cache, projects: group, path: [...(await pathsOf(cache, folders, context, query)), ...settings.path] };
    }),
  );
  const byPaths = new Map<string, LocatedCache>();
  for (const one of located) {
    const id = one.path.join('\n');
    byPaths.set(id, { ...one, projects: [...(byPaths.get(id)?.projects ?? []), ...one.projects] });
  }
  return [...byPaths.values()];
}

function nameOf({ cache, projects }: FoundCache, givenName: string | undefined, isOnlyCache: boolean): string {
  const folder = projects[0]?.folder ?? '.';
  const name = cache.perProject && folder !== '.' ? `${cache.name}-${folder}` : cache.name;
  if (givenName === undefined) return name;
  return isOnlyCache ? givenName : `${givenName}-${name}`;
}

function sourcesOf({ cache, projects }: FoundCache, settings: CacheSettings, context: Context): string[] | undefined {
  // Other kinds are saved once for each key, so their record would call every source new that has changed since.
  if (cache.kind !== 'builds' && !hasOwnPaths(settings)) return ['none'];
  if (settings.sources?.length || !cache.goesByTimes) return settings.sources;
  // It is the whole clone, as a project may build on files outside its own folder.
  const { workspace } = context.directories;
  const root = workTreeAround(join(workspace, projects[0]?.folder ?? '.')) ?? workspace;
  return [`./${escapeGlob(relative(workspace, root).replaceAll(sep, '/'))}`];
}

async function resolveOne(settings: CacheSettings, listing: FilesByFolder, context: Context, query: QueryTool) {
  const found = findCaches(settings, listing, context.directories.workspace);
  const located = (await Promise.all(found.map((one) => locate(one, settings, context, query)))).flat();
  return Promise.all(
    located.map(async ({ cache, projects, path }): Promise<PresetSettings> => {
      // The preset's fallbacks are prefixes of its own key, and would find nothing saved under the user's key.
      const { key, restoreKeys, keyFields } =
        settings.key === undefined
          ? await keysOf(cache, projects, settings, context, query)
          : { key: settings.key, restoreKeys: [], keyFields: undefined };
      const update = cache.kind === 'builds' ? 'on-change' : 'never';
      return {
        name: nameOf({ cache, projects }, settings.name, located.length === 1),
        path,
        key,
        keyFields,
        restoreKeys: settings.restoreKeys.length > 0 ? settings.restoreKeys : restoreKeys,
        update: settings.presetUpdates ? update : settings.update,
        sources: sourcesOf({ cache, projects }, settings, context),
        trimmer: cache.trimmer && { name: cache.trimmer, lockFiles: projects.flatMap(({ lockFiles }) => lockFiles) },
        grows: cache.kind === 'downloads' && settings.presetUpdates && !hasOwnPaths(settings),
        isCmakeBuild: cache.isCmakeBuild,
        mayBeUnused: cache.mayBeUnused || located.filter((other) => other.cache === cache).length > 1,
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
  const query = createQueryTool(context, Math.min(...all.map(({ timeout }) => timeout)), signal);
  const each = all.map(async (settings, at): Promise<CacheOrigin[]> => {
    if (!settings.preset) return [{ at }];
    return (await resolveOne(settings, listing, context, query)).map((filled) => ({ at, filled }));
  });
  const origins = (await Promise.all(each)).flat();
  if (origins.length <= maxCaches) return origins;
  throw new ConfigurationError(
    `With its presets this step has ${origins.length} caches, and the limit is ${maxCaches}. Name fewer in "preset", or set "path".`,
  );
}
