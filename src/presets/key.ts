/** Writes a preset's key and fallbacks as the templates that a user could have written. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Context } from '../base/context.ts';
import { needsWorkflowInKey } from '../keys/default-key.ts';
import { formatExpression } from '../keys/expressions.ts';
import { templateInputs } from '../keys/template.ts';
import { decodeText } from '../options/decode.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { readSmallFile } from '../paths/small-file.ts';
import type { Ask } from './ask.ts';
import { type Project, passedOver } from './detect.ts';
import { escapeGlob } from './folders.ts';
import type { PresetCache } from './preset.ts';

/** Every entry's label holds the checksum's arguments, so a long list gives way to globs. */
const mostNamedFiles = 20;
const maxTextBytes = 64 * 1024 * 1024;

/** Empty if it cannot be read. For a lock file, the checksum then says why. */
export function textOf(path: string): string {
  return decodeText(readSmallFile(path, maxTextBytes) ?? '') ?? '';
}

const asWord = (text: string): string => text.replace(/[^\w.]+/g, '');
const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 8);

/** The distribution and its release, which also settle the C library. */
function releaseOf({ os }: Context): string {
  const text = os === 'linux' ? textOf('/etc/os-release') : '';
  const [id = '', version = ''] = [/^ID=(.*)/m, /^VERSION_ID="?(\d+(?:\.\d+)?)/m].map((field) => field.exec(text)?.[1]);
  return asWord(id + version);
}

function checksumOf(part: PresetCache, projects: Project[], workspace: string): string {
  const lockFiles = projects.flatMap((project) => project.lockFiles);
  if (lockFiles.length === 0) return '';
  const extras = projects.flatMap(({ folder }) =>
    (part.alsoHash ?? [])
      .filter((name) =>
        existsSync(
          join(workspace, folder, name.includes('*') ? (name.split('*')[0] ?? '').replace(/[^/]*$/, '') : name),
        ),
      )
      .map((name) => ({ name, pattern: `./${posix.join(escapeGlob(folder), name)}` })),
  );
  const patterns =
    lockFiles.length <= mostNamedFiles
      ? [...lockFiles.map((file) => `./${escapeGlob(file)}`), ...extras.map(({ pattern }) => pattern)]
      : [
          ...lockFiles.map(
            (file) => `**/${escapeGlob(posix.basename(file)).replace(/.*(\.(\w\wproj|opam|gradle(\.kts)?))$/, '*$1')}`,
          ),
          '!**/.*/',
          ...extras.map(({ name }) => `**/${name}`),
          ...[...passedOver, '.git', '.venv'].map((name) => `!**/${name}/`),
        ];
  return `{{ ${formatExpression({ word: 'checksum', args: [...new Set(patterns)] })} }}`;
}

async function interpreterOf({ interpreter }: PresetCache, folder: string, ask: Ask): Promise<string> {
  for (const question of interpreter ?? []) {
    const version = await ask(question, folder);
    if (version) return asWord(version);
  }
  return interpreter ? 'unknown' : '';
}

export async function keysOf(
  part: PresetCache,
  projects: Project[],
  settings: CacheSettings,
  context: Context,
  ask: Ask,
): Promise<{ key: string; restoreKeys: string[] }> {
  const { workspace } = context.directories;
  const { kind, pinned } = part;
  const folder = join(workspace, projects[0]?.folder ?? '.');
  const isNative = kind !== 'downloads' || part.native;
  const values = (part.alsoKeyOn ?? []).map((name) => context.env[name] ?? '');
  const major = pinned?.pick.exec(textOf(join(folder, pinned.file)))?.[1];

  // What an entry must share with this job to be of any use.
  const machine = ['{{ id }}-{{ os }}-{{ arch }}', isNative && releaseOf(context), major && `v${major}`].filter(
    Boolean,
  );
  const job = needsWorkflowInKey(settings, context) ? '{{ job }}@{{ workflow-file }}' : '{{ job }}';
  // What makes it the best one. As in the default key, a name stands in for the job.
  const owner = [
    kind === 'builds' && settings.name === undefined && !settings.warm && context.job && job,
    isNative && templateInputs(context, settings).leg.text && '{{ matrix }}',
    values.some(Boolean) && digestOf(values),
    kind === 'environment' && (await interpreterOf(part, folder, ask)),
    part.embedsPath && '{{ checkout-path }}',
  ].filter(Boolean);
  const checksum = checksumOf(part, projects, workspace);

  const steady = [...machine, ...owner].join('-');
  const prefixes = [...(checksum ? [steady] : []), machine.join('-')].map((prefix) => `${prefix}-`);
  return {
    key: `${steady}-${checksum || 'latest'}`,
    restoreKeys: kind === 'environment' ? [] : [...new Set(prefixes)],
  };
}
