import { rubyPath } from '../installation.ts';
import { gradleHomes, mavenRepositories, mavenWrapperHomes } from '../java.ts';
import { command, inUserCache, type PresetCache } from '../preset.ts';

export const other: Record<'bundler' | 'composer' | 'maven' | 'gradle' | 'nuget' | 'julia' | 'mix', PresetCache[]> = {
  bundler: [
    {
      name: 'bundler',
      kind: 'environment',
      perProject: true,
      interpreter: { name: 'Ruby', queries: [command('ruby --version', /^(\w+ [\d.]+)/)] },
      requires: [{ subject: "Ruby's path", facts: [rubyPath] }],
      alsoHash: ['.ruby-version', '.tool-versions'],
      alsoKeyOn: ['BUNDLE_GEMFILE', 'BUNDLE_WITH', 'BUNDLE_WITHOUT', 'BUNDLE_ONLY'],
      folders: [
        {
          query: command('bundle config get path --parseable', /^path=(.+)$/m),
          variables: ['$BUNDLE_PATH'],
          default: './vendor/bundle',
          exclude: ['config', '*/*/cache/bundler/git'],
        },
      ],
    },
  ],
  composer: [
    {
      name: 'composer',
      kind: 'downloads',
      folders: [
        {
          query: command('composer --no-plugins --no-interaction config cache-files-dir'),
          variables: [
            '$COMPOSER_CACHE_DIR/files',
            '$COMPOSER_HOME/cache/files',
            'linux:$XDG_CACHE_HOME/composer/files',
          ],
          default: inUserCache('composer/files', 'composer/files', 'Composer/files'),
        },
        // Composer chooses between these two by the machine's setup, so both are listed.
        { default: inUserCache('composer/files', 'composer/files', 'Composer/files') },
        { default: '~/.composer/cache/files' },
      ],
    },
  ],
  maven: [
    {
      name: 'maven',
      kind: 'downloads',
      alsoHash: ['.mvn/wrapper/maven-wrapper.properties', '.mvn/extensions.xml'],
      folders: [
        {
          find: mavenRepositories,
          default: '~/.m2/repository',
          exclude: ['**/*.lastUpdated', '**/resolver-status.properties', '**/*-SNAPSHOT'],
        },
        { find: mavenWrapperHomes, default: '~/.m2', include: ['wrapper'] },
      ],
    },
  ],
  gradle: [
    {
      name: 'gradle',
      kind: 'downloads',
      alsoHash: [
        'gradle/wrapper/gradle-wrapper.properties',
        'gradle/*.versions.toml',
        'versions.properties',
        'buildSrc/**/Versions.kt',
        'buildSrc/**/Dependencies.kt',
      ],
      folders: [
        {
          find: gradleHomes,
          default: '~/.gradle',
          // Not all of `caches`, which holds the key to the configuration cache.
          include: [
            'wrapper/dists',
            'caches/modules-*',
            'caches/jars-*',
            'caches/transforms-*',
            'caches/build-cache-*',
            'caches/*/transforms',
            'caches/*/generated-gradle-jars',
            'caches/*/*-dsl',
            'caches/*/dependencies-accessors',
          ],
          exclude: ['caches/*/*.lock', 'caches/*/*/*.lock', 'caches/**/gc.properties', 'wrapper/dists/*/*/*.zip'],
        },
      ],
    },
  ],
  nuget: [
    {
      name: 'nuget',
      kind: 'downloads',
      alsoHash: ['global.json'],
      folders: [
        {
          query: command(
            'dotnet nuget locals global-packages --list --force-english-output',
            /global-packages: (.+)$/m,
          ),
          variables: ['$NUGET_PACKAGES'],
          default: '~/.nuget/packages',
        },
      ],
    },
  ],
  julia: [
    {
      name: 'julia',
      kind: 'builds',
      folders: [
        {
          variables: ['$JULIA_DEPOT_PATH'],
          default: '~/.julia',
          include: ['artifacts', 'packages', 'registries', 'compiled', 'scratchspaces', 'logs/*.toml'],
          exclude: ['**/*.pid', '**/*.pidfile'],
        },
      ],
    },
  ],
  mix: [
    {
      name: 'mix',
      kind: 'downloads',
      folders: [{ variables: ['$HEX_HOME'], default: '~/.hex', include: ['packages'] }],
    },
    {
      name: 'mix-build',
      goesByTimes: true,
      kind: 'builds',
      perProject: true,
      alsoHash: ['.tool-versions'],
      alsoKeyOn: ['MIX_ENV'],
      folders: [
        { variables: ['$MIX_DEPS_PATH'], default: './deps' },
        { variables: ['$MIX_BUILD_ROOT'], default: './_build' },
      ],
    },
  ],
};
