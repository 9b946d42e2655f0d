/** Translates the options of buildkite-plugins/cache, which keeps an entry at each of several levels. */

import { withoutUnset } from '../values.ts';
import { bucketStore, organization, type PluginSettings, storeBelow } from './plugin-settings.ts';
import { giveUp, type Translation } from './use.ts';

const levels = ['file', 'step', 'branch', 'pipeline', 'all'] as const;
type Level = (typeof levels)[number];

function storeOf(settings: PluginSettings): string {
  if (settings.choice('backend', ['fs', 's3']) === 's3') {
    const bucket =
      settings.variable('S3_CACHE_BUCKET') ??
      giveUp('Its bucket is not in this file. Add BUILDKITE_PLUGIN_S3_CACHE_BUCKET to "env", and migrate again.');
    return bucketStore([bucket, settings.variable('S3_CACHE_PREFIX')].filter(Boolean).join('/'), {
      endpoint: settings.variable('S3_CACHE_ENDPOINT'),
      profile: settings.variable('S3_CACHE_PROFILE'),
    });
  }
  const folder = settings.variable('FS_CACHE_FOLDER');
  if (!folder) {
    settings.notes.push({
      text: '"store" is in the plugin\'s default folder. Change it if the agents set BUILDKITE_PLUGIN_FS_CACHE_FOLDER.',
    });
  }
  return storeBelow(folder ?? '/var/cache/buildkite');
}

/** The brackets keep a level's key, which serves as a prefix too, from finding a longer name's entry. */
function keyOf(level: Level, manifests: string[], extra: string | undefined, isShared: boolean): string {
  const pipeline = isShared ? '{{ workflow }}/' : '';
  const base = {
    file: `{{ checksum ${manifests.map((manifest) => `"${manifest}"`).join(' ')} }}`,
    step: `${pipeline}{{ env "BUILDKITE_LABEL" }}`,
    branch: `${pipeline}{{ branch }}`,
    pipeline: '{{ workflow }}',
    all: '',
  }[level];
  return `${extra ? `${extra}-` : ''}${level}${base && `(${base})`}`;
}

/** `isShared`: some step keeps this path at the level `all`, so all that use it need the organization's namespace. */
export function translateLevels(settings: PluginSettings, isShared: boolean): Translation {
  const path = settings.text('path') ?? giveUp('It has no "path".');
  if (/[*?[]|^!/.test(path)) giveUp(`pitlane would read the path "${path}" as a pattern.`);
  const manifests = settings.list('manifest');
  const widest = settings.choice('restore', levels);
  const toSave = settings.list('save');
  const unknown = toSave.find((level) => !levels.includes(level as Level));
  if (unknown) giveUp(`"save" has "${unknown}", which is no level.`);
  if (manifests.length === 0 && [widest, ...toSave].includes('file')) giveUp('The level "file" needs a "manifest".');

  const saved = levels.filter((level) => toSave.includes(level));
  const tried = widest ? levels.slice(manifests.length > 0 ? 0 : 1, levels.indexOf(widest) + 1) : [];
  const first = saved[0] ?? tried[0] ?? giveUp('It has neither "restore" nor "save".');
  if (widest && !tried.includes(first)) {
    giveUp('It saves only at levels that it does not restore. List the plugin once for each, and migrate again.');
  }
  const extra = settings.text('key-extra');
  const key = (level: Level): string => keyOf(level, manifests, extra, isShared);
  const options = withoutUnset({
    store: storeOf(settings),
    namespace: isShared ? organization : undefined,
    path,
    key: key(first),
    'restore-keys': tried.filter((level) => level !== first).map(key),
    aliases: saved.slice(1).map(key),
    restore: widest ? undefined : false,
    save: saved.length > 0 ? undefined : false,
    update: settings.isOn('force') ? 'on-change' : undefined,
    keep: saved.includes('file') ? 'all' : undefined,
    strict: settings.isOn('soft-fail') ? undefined : true,
  });
  settings.drop('compression', 'pitlane packs with zstd');
  settings.drop('keep-compressed-artifacts', 'pitlane writes no archive to disk');
  settings.drop('retries', 'pitlane tries again by itself, within "timeout"');
  return { options, notes: settings.finish() };
}
