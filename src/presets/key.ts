/** Writes a preset's key and fallbacks as the templates that a user could have written. */
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Context } from '../base/context.ts';
import { shortDigest } from '../base/digest.ts';
import { needsWorkflowInKey } from '../keys/default-key.ts';
import { formatExpression } from '../keys/expressions.ts';
import { templateInputs } from '../keys/template.ts';
import { decodeText } from '../options/decode.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { readSmallFile } from '../paths/small-file.ts';
import { type Project, skippedFolders } from './detect.ts';
import { escapeGlob } from './folders.ts';
import type { PresetCache } from './preset.ts';
import type { QueryTool } from './query-tool.ts';

/** Every entry's label holds the checksum's arguments, so a longer list of files is replaced by globs. */
const maxNamedFiles = 20;
const maxTextBytes = 64 * 1024 * 1024;

/** Empty if the file cannot be read. If that is a lock file, the checksum reports the reason later. */
export function textOf(path: string): string {
  return decodeText(readSmallFile(path, maxTextBytes) ?? '') ?? '';
}

const asWord = (text: string): string => text.replace(/[^\w.]+/g, '');
const prefixOf = (parts: string[]): string => `${parts.filter(Boolean).join('-')}-`;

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

/** The `{{ checksum … }}` of the lock files and of `alsoHash`. Empty if there is no lock file. */
function checksumTemplate({ alsoHash = [] }: PresetCache, projects: Project[], workspace: string): string {
  const lockFiles = projects.flatMap((project) => project.lockFiles);
  if (lockFiles.length === 0) return '';
  const extras = projects
    .flatMap(({ folder }) => alsoHash.map((name) => ({ folder, name })))
    .filter(({ folder, name }) => existsSync(join(workspace, folder, fixedPartOf(name))));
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

async function interpreterVersion({ interpreter }: PresetCache, folder: string, query: QueryTool): Promise<string> {
  for (const command of interpreter ?? []) {
    const version = await query(command, folder);
    if (version) return asWord(version);
  }
  return interpreter ? 'unknown' : '';
}

/** The key is `REQUIRED-PREFERRED-CHECKSUM`. The fallbacks drop the checksum first, and then what is only preferred. */
export async function keysOf(
  cache: PresetCache,
  projects: Project[],
  settings: CacheSettings,
  context: Context,
  query: QueryTool,
): Promise<{ key: string; restoreKeys: string[] }> {
  const { workspace } = context.directories;
  const { kind, pinnedVersion } = cache;
  const folder = join(workspace, projects[0]?.folder ?? '.');
  const isNative = kind !== 'downloads' || cache.native;
  const variables = (cache.alsoKeyOn ?? []).map((name) => context.env[name] ?? '');
  const major = pinnedVersion?.pick.exec(textOf(join(folder, pinnedVersion.file)))?.[1];

  // An entry is of no use to this job unless it shares these.
  const required = ['{{ id }}-{{ os }}-{{ arch }}'];
  if (isNative) required.push(distributionOf(context));
  if (major) required.push(`v${major}`);

  // The best entry shares these too. As in the default key, `name` takes the place of the job.
  const preferred: string[] = [];
  if (kind === 'builds' && settings.name === undefined && !settings.warm && context.job) {
    preferred.push(needsWorkflowInKey(settings, context) ? '{{ job }}@{{ workflow-file }}' : '{{ job }}');
  }
  if (isNative && templateInputs(context, settings).leg.text) preferred.push('{{ matrix }}');
  if (variables.some(Boolean)) preferred.push(shortDigest(JSON.stringify(variables), 8));
  if (kind === 'environment') preferred.push(await interpreterVersion(cache, folder, query));
  if (cache.embedsPath) preferred.push('{{ checkout-path }}');

  const checksum = checksumTemplate(cache, projects, workspace);
  const longPrefix = prefixOf([...required, ...preferred]);
  const fallbacks = new Set(checksum ? [longPrefix, prefixOf(required)] : [prefixOf(required)]);
  return { key: longPrefix + (checksum || 'latest'), restoreKeys: kind === 'environment' ? [] : [...fallbacks] };
}
