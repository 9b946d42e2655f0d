import type { PresetName } from '../options/tables/preset-names.ts';
import { compiled } from './compiled.ts';
import { javascript } from './javascript.ts';
import { ask, inUserCache, type PresetCache } from './preset.ts';
import { python } from './python.ts';

export const presets: Record<PresetName, PresetCache[]> = {
  ...javascript,
  ...python,
  ...compiled,
  bundler: [
    {
      name: 'bundler',
      kind: 'environment',
      perProject: true,
      interpreter: [ask('ruby --version', /^(\w+ [\d.]+)/)],
      alsoHash: ['.ruby-version', '.tool-versions'],
      alsoKeyOn: ['BUNDLE_GEMFILE', 'BUNDLE_WITH', 'BUNDLE_WITHOUT', 'BUNDLE_ONLY'],
      folders: [
        {
          ask: ask('bundle config get path --parseable', /^path=(.+)$/m),
          variables: ['$BUNDLE_PATH'],
          usual: './vendor/bundle',
          leave: ['config', '*/*/cache/bundler/git'],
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
          ask: ask('composer --no-plugins --no-interaction config cache-files-dir'),
          variables: [
            '$COMPOSER_CACHE_DIR/files',
            '$COMPOSER_HOME/cache/files',
            'linux:$XDG_CACHE_HOME/composer/files',
          ],
          usual: inUserCache('composer/files', 'composer/files', 'Composer/files'),
        },
        // Composer chooses between these two by the machine's setup, so both are listed.
        { usual: inUserCache('composer/files', 'composer/files', 'Composer/files') },
        { usual: '~/.composer/cache/files' },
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
          option: { variable: 'MAVEN_OPTS', pick: /-Dmaven\.repo\.local=["']?([^\s"']+)/ },
          usual: '~/.m2/repository',
          leave: ['**/*.lastUpdated', '**/resolver-status.properties', '**/*-SNAPSHOT'],
        },
        { variables: ['$MAVEN_USER_HOME'], usual: '~/.m2', take: ['wrapper'] },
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
          variables: ['$GRADLE_USER_HOME'],
          usual: '~/.gradle',
          // Not all of `caches`, which holds the key to the configuration cache.
          take: [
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
          leave: ['caches/*/*.lock', 'caches/*/*/*.lock', 'caches/**/gc.properties', 'wrapper/dists/*/*/*.zip'],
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
          ask: ask('dotnet nuget locals global-packages --list --force-english-output', /global-packages: (.+)$/m),
          variables: ['$NUGET_PACKAGES'],
          usual: '~/.nuget/packages',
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
          usual: '~/.julia',
          take: ['artifacts', 'packages', 'registries', 'compiled', 'scratchspaces', 'logs/*.toml'],
          leave: ['**/*.pid', '**/*.pidfile'],
        },
      ],
    },
  ],
  mix: [
    { name: 'mix', kind: 'downloads', folders: [{ variables: ['$HEX_HOME'], usual: '~/.hex', take: ['packages'] }] },
    {
      name: 'mix-build',
      kind: 'builds',
      perProject: true,
      alsoHash: ['.tool-versions'],
      alsoKeyOn: ['MIX_ENV'],
      folders: [
        { variables: ['$MIX_DEPS_PATH'], usual: './deps' },
        { variables: ['$MIX_BUILD_ROOT'], usual: './_build' },
      ],
    },
  ],
};

/** Left out wherever a wildcard takes the top of a folder, in case a variable points at a tool's home. */
export const credentialFiles: readonly string[] = [
  '.env',
  '.netrc',
  '_netrc',
  '.git-credentials',
  '.npmrc',
  '.yarnrc*',
  '.pypirc',
  'pip.conf',
  'pip.ini',
  '*bunfig.toml',
  'auth.json',
  'auth.toml',
  'credentials',
  'credentials.toml',
  'settings*.xml',
  'gradle.properties',
  '[Nn]u[Gg]et.[Cc]onfig',
  'hex.config',
];
