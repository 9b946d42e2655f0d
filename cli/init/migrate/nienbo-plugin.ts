/** Translates the options of nienbo/cache. */

import { type Mapping, withoutUnset } from '../values.ts';
import { bucketStore, organization, type PluginSettings, storeBelow } from './plugin-settings.ts';
import { giveUp, isVolatile, type Translation } from './use.ts';

const awsFlag = /--(endpoint-url|region|profile|storage-class)[=\s]+["']?([^\s"']+)["']?/g;
const quietFlag = /--(quiet|no-progress|only-show-errors)\b/g;

function bucketOptions(settings: PluginSettings): Mapping {
  const bucket =
    settings.text('s3.bucket') ?? giveUp('Its bucket is not in this file. Set "s3.bucket", and migrate again.');
  const args = settings.text('s3.args') ?? '';
  const flags = Object.fromEntries(Array.from(args.matchAll(awsFlag), ([, flag, value]) => [flag, value]));
  // Any other flag may be one that the bucket needs, so it is not dropped. Its value may be a key, so it is not shown.
  const [other] = args.replace(awsFlag, '').replace(quietFlag, '').trim().split(/[=\s]/);
  if (other) giveUp(`"s3.args" has ${other}, which a pitlane store has no option for.`);
  const given = (name: string, flag: string): string | undefined => {
    const value = settings.text(`s3.${name}`);
    return flags[flag] ?? value;
  };
  const folder = settings.text('s3.save-cache-dir') ?? '/tmp';
  return {
    store: bucketStore(bucket, {
      region: given('region', 'region'),
      endpoint: given('endpoint', 'endpoint-url'),
      profile: given('profile', 'profile'),
      storage_class: given('class', 'storage-class'),
    }),
    'local-store': settings.isOn('s3.save-cache') ? `${storeBelow(folder)}-local` : undefined,
  };
}

/** The plugin takes an argument without quotes, and gives nothing for the `id` of a cache that has none. */
function templateOf(written: string, id: string | undefined): string {
  const quoted = written.replace(/\{\{\s*(checksum|date)\s+([^\s"'](?:.*?\S)?)\s*\}\}/g, "{{ $1 '$2' }}");
  return id ? quoted : quoted.replace(/\{\{\s*id\s*\}\}/g, '');
}

export function translateNienbo(settings: PluginSettings): Translation {
  const id = settings.text('id');
  const key = templateOf(settings.text('key') ?? giveUp('It has no "key".'), id);
  const path = settings.list('paths');
  if (path.length === 0) giveUp('It has no "paths", by which pitlane finds an entry.');
  const written = settings.choice('backend', ['tarball', 'rsync', 's3']);
  if (!written) {
    settings.notes.push({
      text: '"store" follows the default backend. Change it if the agents set BUILDKITE_PLUGIN_CACHE_BACKEND.',
    });
  }
  const backend = written ?? 'tarball';
  if (backend === 'rsync') settings.drop('restore-keys', 'the rsync backend never used them');
  const restoreKeys = backend === 'rsync' ? [] : settings.list('restore-keys').map((one) => templateOf(one, id));
  const when = settings.isOn('pr', true) ? undefined : 'branches';
  const upload = settings.choice('upload-cache', ['true', 'false', 'default-branch-only']) ?? 'true';
  const slug = settings.text('pipeline-slug-override');
  const options = withoutUnset({
    name: id,
    key,
    'restore-keys': restoreKeys,
    path,
    ...(backend === 's3' ? bucketOptions(settings) : { store: storeBelow(settings.text(`${backend}.path`) ?? '/tmp') }),
    namespace: slug && `${organization}/${slug}`,
    restore: when,
    save: { true: when, false: false, 'default-branch-only': 'default-branch' }[upload],
    'save-on-failure': settings.isOn('continue_on_error') || undefined,
    // rsync brings a key's folder up to date after every build.
    update: settings.isOn('always') || backend === 'rsync' ? 'on-change' : undefined,
    keep: upload !== 'false' && (isVolatile(key) || restoreKeys.length > 0) ? 'all' : undefined,
  });
  settings.drop('tarball.max', 'add a "prune" step with "max-age" instead');
  for (const name of ['compress', 'compress-program']) settings.drop(name, 'pitlane packs with zstd');
  return {
    options,
    oldNames: { name: 'id', path: 'paths', 'save-on-failure': 'continue_on_error' },
    notes: settings.finish(),
  };
}
