/** Writes a preset's key and fallbacks as the templates that a user could have written. */
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Context } from '../base/context.ts';
import { shortDigest } from '../base/digest.ts';
import { needsWorkflowInKey } from '../keys/default-key.ts';
import { formatExpression } from '../keys/expressions.ts';
import { templateInputs } from '../keys/template.ts';
import type { CacheSettings, PresetKeyField } from '../options/tables/cache-settings.ts';
import { isWithin } from '../paths/patterns.ts';
import { type Project, skippedFolders } from './detect.ts';
import { escapeGlob, locateFolder } from './folders.ts';
import type { Lookup, PresetCache, QueryTool, Requirement, ToolQuery } from './preset.ts';
import { readSetting, textOf } from './text.ts';

/** Every entry's label holds the checksum's arguments, so a longer list of files is replaced by globs. */
const maxNamedFiles = 20;

const isNative = ({ kind, native }: PresetCache): boolean => kind !== 'downloads' || native === true;
const asWord = (text: string): string => text.replace(/[^\w.]+/g, '');

function prefixOf(fields: PresetKeyField[]): string {
  const texts = fields.map(({ text }) => text).filter(Boolean);
  return `${['{{ id }}-{{ os }}-{{ arch }}', ...texts].join('-')}-`;
}

/** The Linux distribution and its release, such as `ubuntu24.04`, which also determine the C library. */
function distributionOf({ os }: Context): string {
  const text = os === 'linux' ? textOf('/etc/os-release') : '';
  const [id = '', version = ''] = [/^ID=(.*)/m, /^VERSION_ID="?(\d+(?:\.\d+)?)/m].map((field) => field.exec(text)?.[1]);
  return asWord(id + version);
}

/** The path itself, or for a glob the folder above its first wildcard. */
const fixedPartOf = (glob: string): string => glob.replace(/[^/]*\*.*/, '');

/** Matches such a lock file in any folder. Files that are named after their project are matched by their ending. */
const globFor = (file: string): string =>
  `**/${escapeGlob(posix.basename(file)).replace(/.*(\.(\w\wproj|opam|gradle(\.kts)?))$/, '*$1')}`;

/** The `{{ checksum … }}` of the lock files and of the other files that the preset names. Empty if there is no lock file. */
function checksumTemplate(cache: PresetCache, projects: Project[], workspace: string): string {
  const { alsoHash = [], alsoHashAtTop = [] } = cache;
  const lockFiles = projects.flatMap((project) => project.lockFiles);
  if (lockFiles.length === 0) return '';
  const candidates = [
    ...alsoHashAtTop.map((name) => ({ folder: '.', name })),
    ...projects.flatMap(({ folder }) => [...alsoHashAtTop, ...alsoHash].map((name) => ({ folder, name }))),
  ];
  const extras = candidates.filter(({ folder, name }) => existsSync(join(workspace, folder, fixedPartOf(name))));
  const patterns: string[] = [];
  if (lockFiles.length <= maxNamedFiles) {
    patterns.push(...lockFiles.map((file) => `./${escapeGlob(file)}`));
    patterns.push(...extras.map(({ folder, name }) => `./${posix.join(escapeGlob(folder), name)}`));
  } else {
    patterns.push(...new Set(lockFiles.map(globFor)), '!**/.*/', ...new Set(extras.map(({ name }) => `**/${name}`)));
    patterns.push(...[...skippedFolders, '.git', '.venv'].map((name) => `!**/${name}/`));
  }
  return `{{ ${formatExpression({ word: 'checksum', args: [...new Set(patterns)] })} }}`;
}

async function interpreterVersion(queries: ToolQuery[], { project, query }: Lookup): Promise<string> {
  for (const command of queries) {
    const version = await query(command, project);
    if (version) return asWord(version);
  }
  return 'unknown';
}

/** Such as `v1.48.0`. Empty if the lock files name no version of the tool. */
function lockedVersions(lockedVersion: RegExp[], projects: Project[], workspace: string): string {
  const texts = projects.flatMap(({ lockFiles }) => lockFiles.map((file) => textOf(join(workspace, file))));
  const matches = texts.flatMap((text) => lockedVersion.flatMap((pick) => [...text.matchAll(pick)]));
  const versions = new Set(matches.map(([, version = '']) => `v${asWord(version)}`));
  return [...versions].sort().join('-');
}

/** Files that hold the checkout's path hold their own too, which may be in the home folder. */
function sameFolders({ folders }: PresetCache): Requirement {
  const outsideWorkspace = async (lookup: Lookup): Promise<string[]> => {
    const located = await Promise.all(folders.map((folder) => locateFolder(folder, lookup)));
    return located.flat().filter((folder) => !isWithin(lookup.context.directories.workspace, folder));
  };
  return { subject: "The absolute path of the cache's folder", facts: [outsideWorkspace] };
}

/** A digest for each thing that an entry needs of a machine. A key has all of them or none, so each has a known place. */
async function requirementFields(cache: PresetCache, lookup: Lookup): Promise<PresetKeyField[]> {
  const requirements = [...(cache.requires ?? []), ...(cache.embedsPath ? [sameFolders(cache)] : [])];
  const found = await Promise.all(requirements.map(({ facts }) => Promise.all(facts.map((find) => find(lookup)))));
  const needsAnything = found.flat(2).some(Boolean);
  return requirements.map(({ subject }, at) => {
    const text = needsAnything ? shortDigest(JSON.stringify(found[at]), 8) : '';
    return { text, shape: 'digest', subject };
  });
}

/** The versions that the files are tied to: of Linux, of the tool, and of the interpreter. */
async function versionFields(cache: PresetCache, lookup: Lookup): Promise<PresetKeyField[]> {
  const { pinnedVersion, interpreter } = cache;
  const fields: PresetKeyField[] = [];
  const distribution = isNative(cache) ? distributionOf(lookup.context) : '';
  if (distribution) fields.push({ text: distribution, shape: 'word', subject: 'The release of Linux' });
  if (pinnedVersion) {
    const major = readSetting(pinnedVersion, lookup.project);
    fields.push({ text: major ? `v${major}` : '', shape: 'versions', subject: 'The version that the project pins' });
  }
  if (interpreter) {
    const text = await interpreterVersion(interpreter.queries, lookup);
    fields.push({ text, shape: 'word', subject: `${interpreter.name}'s version` });
  }
  return fields;
}

/** The key is `REQUIRED-PREFERRED-CHECKSUM`. The fallbacks drop the checksum first, and then what is only preferred. */
export async function keysOf(
  cache: PresetCache,
  projects: Project[],
  settings: CacheSettings,
  context: Context,
  query: QueryTool,
): Promise<{ key: string; restoreKeys: string[]; keyFields: PresetKeyField[] }> {
  const { workspace } = context.directories;
  const { kind, fallback, lockedVersion, alsoKeyOn } = cache;
  const lookup = { project: join(workspace, projects[0]?.folder ?? '.'), context, query };
  const versions = lockedVersion ? lockedVersions(lockedVersion, projects, workspace) : '';
  const leg = templateInputs(context, settings).leg.text;

  // An entry is of no use to this job unless it shares these.
  const required = await versionFields(cache, lookup);
  if (lockedVersion) required.push({ text: versions, shape: 'versions', subject: 'The version in the lock files' });
  required.push(...(await requirementFields(cache, lookup)));
  if (cache.embedsPath) required.push({ text: '{{ checkout-path }}', shape: 'path' });
  // A digest has a fixed length, so one leg's fallback is never the start of another leg's key.
  if (fallback === 'same-leg') required.push({ text: shortDigest(leg, 8), shape: 'digest', subject: 'The matrix leg' });

  // The best entry shares these too. As in the default key, `name` takes the place of the job.
  const jobAndLeg: string[] = [];
  if (kind === 'builds' && settings.name === undefined && !settings.warm && context.job) {
    jobAndLeg.push(needsWorkflowInKey(settings, context) ? '{{ job }}@{{ workflow-file }}' : '{{ job }}');
  }
  if (isNative(cache) && leg) jobAndLeg.push('{{ matrix }}');
  const preferred: PresetKeyField[] = [{ text: jobAndLeg.join('-'), shape: 'any' }];
  if (alsoKeyOn) {
    const values = alsoKeyOn.map((name) => context.env[name] ?? '');
    const text = values.some(Boolean) ? shortDigest(JSON.stringify(values), 8) : '';
    preferred.push({ text, shape: 'digest', variables: alsoKeyOn });
  }

  const keyFields = [...required, ...preferred];
  const checksum = versions ? '' : checksumTemplate(cache, projects, workspace);
  const key = prefixOf(keyFields) + (checksum || 'latest');
  if (kind === 'environment' || fallback === 'none') return { key, restoreKeys: [], keyFields };
  const fallbacks = checksum ? [prefixOf(keyFields), prefixOf(required)] : [prefixOf(required)];
  return { key, restoreKeys: [...new Set(fallbacks)], keyFields };
}
