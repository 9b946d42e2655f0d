import type { PresetName } from '../../options/preset-names.ts';
import type { Folder, Part, Question } from './preset.ts';

const ask = (line: string, pick?: RegExp): Question => ({ command: line.split(' '), pick });

const inUserCache = (linux: string, darwin: string, win32: string): Folder['usual'] => ({
  linux: `~/.cache/${linux}`,
  darwin: `~/Library/Caches/${darwin}`,
  win32: `$LOCALAPPDATA/${win32}`,
});

/** `yarn cache dir` and `pnpm store path` add a folder for the layout's version, which no default could foresee. */
const aboveVersion = /^(.+?)[\\/]v\d+$/m;
const isBerry = (lockFile: string): boolean => /^__metadata:/m.test(lockFile);

const python = [ask('python --version', /^Python (\S+)/), ask('python3 --version', /^Python (\S+)/)];
const pythonPins = ['.python-version', '.tool-versions'];
const poetryHome: Folder = {
  ask: ask('poetry --no-plugins config cache-dir'),
  variables: ['$POETRY_CACHE_DIR', 'linux:$XDG_CACHE_HOME/pypoetry'],
  usual: inUserCache('pypoetry', 'pypoetry', 'pypoetry/Cache'),
};

export const presets: Record<PresetName, Part[]> = {
  npm: [
    {
      name: 'npm',
      kind: 'downloads',
      folders: [
        {
          ask: ask('npm config get cache'),
          variables: ['$npm_config_cache', '$NPM_CONFIG_CACHE'],
          usual: { linux: '~/.npm', darwin: '~/.npm', win32: '$LOCALAPPDATA/npm-cache' },
          take: ['_cacache'],
          leave: ['_cacache/tmp'],
        },
      ],
    },
  ],
  yarn: [
    {
      name: 'yarn',
      kind: 'downloads',
      serves: (lockFile) => !isBerry(lockFile),
      folders: [
        {
          ask: ask('yarn --silent --offline cache dir', aboveVersion),
          variables: ['$YARN_CACHE_FOLDER', 'linux,darwin:$XDG_CACHE_HOME/yarn'],
          usual: inUserCache('yarn', 'Yarn', 'Yarn/Cache'),
          leave: ['v*/.tmp'],
        },
      ],
    },
    {
      name: 'yarn-berry',
      kind: 'downloads',
      serves: isBerry,
      pinned: { file: 'package.json', pick: /"packageManager"\s*:\s*"yarn@(\d+)/ },
      // Yarn 4 uses the first and Yarn 2 and 3 the second. Both are listed, as Yarn may not be there to say which.
      folders: [
        {
          ask: ask('yarn config get globalFolder'),
          variables: ['$YARN_GLOBAL_FOLDER', 'linux,darwin:$XDG_DATA_HOME/yarn/berry'],
          usual: { linux: '~/.yarn/berry', darwin: '~/.yarn/berry', win32: '$LOCALAPPDATA/Yarn/Berry' },
          below: 'cache',
        },
        { usual: './.yarn/cache', unlessCommitted: true },
        {
          ask: ask('yarn config get cacheFolder'),
          variables: ['$YARN_CACHE_FOLDER'],
          usual: './.yarn/cache',
          unlessCommitted: true,
        },
      ],
    },
  ],
  pnpm: [
    {
      name: 'pnpm',
      kind: 'downloads',
      pinned: { file: 'package.json', pick: /"packageManager"\s*:\s*"pnpm@(\d+)/ },
      folders: [
        {
          ask: ask('pnpm store path', aboveVersion),
          variables: [
            '$pnpm_config_store_dir',
            '$npm_config_store_dir',
            '$PNPM_HOME/store',
            '$XDG_DATA_HOME/pnpm/store',
          ],
          usual: {
            linux: '~/.local/share/pnpm/store',
            darwin: '~/Library/pnpm/store',
            win32: '$LOCALAPPDATA/pnpm/store',
          },
          leave: ['v*/tmp', 'v*/projects'],
        },
      ],
    },
  ],
  bun: [
    {
      name: 'bun',
      kind: 'downloads',
      folders: [
        {
          ask: ask('bun pm cache'),
          variables: ['$BUN_INSTALL_CACHE_DIR', '$BUN_INSTALL/install/cache', '$XDG_CACHE_HOME/.bun/install/cache'],
          usual: '~/.bun/install/cache',
        },
      ],
    },
  ],
  pip: [
    {
      name: 'pip',
      kind: 'downloads',
      native: true,
      alsoHash: [...pythonPins, 'requirements/*.txt', 'constraints*.txt'],
      folders: [
        {
          ask: ask('pip cache dir'),
          variables: ['$PIP_CACHE_DIR', 'linux:$XDG_CACHE_HOME/pip'],
          usual: inUserCache('pip', 'pip', 'pip/Cache'),
          take: ['http', 'http-v2', 'wheels'],
        },
      ],
    },
  ],
  uv: [
    {
      name: 'uv',
      kind: 'downloads',
      native: true,
      alsoHash: [...pythonPins, 'pyproject.toml', '*constraints*.txt', '*constraints*.in'],
      folders: [
        {
          ask: ask('uv cache dir'),
          variables: ['$UV_CACHE_DIR', 'linux,darwin:$XDG_CACHE_HOME/uv'],
          usual: { linux: '~/.cache/uv', darwin: '~/.cache/uv', win32: '$LOCALAPPDATA/uv/cache' },
          leave: ['.lock', '.tmp*', 'environments-v*', 'interpreter-v*'],
        },
      ],
    },
  ],
  poetry: [
    { name: 'poetry', kind: 'downloads', native: true, folders: [{ ...poetryHome, take: ['cache', 'artifacts'] }] },
    {
      name: 'poetry-env',
      kind: 'environment',
      interpreter: python,
      alsoHash: [...pythonPins, 'pyproject.toml'],
      folders: [
        { ...poetryHome, take: ['virtualenvs'] },
        { variables: ['$POETRY_VIRTUALENVS_PATH'], usual: './.venv' },
        { usual: './.venv' },
      ],
    },
  ],
  pipenv: [
    {
      name: 'pipenv',
      kind: 'downloads',
      native: true,
      folders: [
        {
          variables: ['$PIPENV_CACHE_DIR', 'linux:$XDG_CACHE_HOME/pipenv'],
          usual: inUserCache('pipenv', 'pipenv', 'pipenv/pipenv/Cache'),
        },
      ],
    },
    {
      name: 'pipenv-env',
      kind: 'environment',
      interpreter: python,
      alsoHash: pythonPins,
      folders: [
        {
          variables: ['$WORKON_HOME', 'linux,darwin:$XDG_DATA_HOME/virtualenvs'],
          usual: { linux: '~/.local/share/virtualenvs', darwin: '~/.local/share/virtualenvs', win32: '~/.virtualenvs' },
        },
        { usual: './.venv' },
      ],
    },
  ],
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
  go: [
    {
      name: 'go',
      kind: 'downloads',
      folders: [
        {
          ask: ask('go env GOMODCACHE'),
          variables: ['$GOMODCACHE', '$GOPATH/pkg/mod'],
          usual: '~/go/pkg/mod',
          take: ['cache/download', '*.*'],
          leave: ['cache/download/**/*.lock'],
        },
      ],
    },
    {
      name: 'go-build',
      kind: 'builds',
      folders: [
        {
          ask: ask('go env GOCACHE'),
          variables: ['$GOCACHE', 'linux:$XDG_CACHE_HOME/go-build'],
          usual: inUserCache('go-build', 'go-build', 'go-build'),
        },
      ],
    },
  ],
  cargo: [
    {
      name: 'cargo',
      kind: 'downloads',
      folders: [
        {
          variables: ['$CARGO_HOME'],
          usual: '~/.cargo',
          take: ['registry/index', 'registry/cache', 'git/db'],
          leave: ['git/db/*/FETCH_HEAD'],
        },
      ],
    },
    {
      name: 'cargo-target',
      kind: 'builds',
      perProject: true,
      alsoHash: ['rust-toolchain', 'rust-toolchain.toml', '.cargo/config.toml'],
      alsoKeyOn: ['RUSTUP_TOOLCHAIN', 'RUSTFLAGS', 'CARGO_BUILD_TARGET', 'CC', 'CFLAGS', 'CXX', 'CXXFLAGS'],
      folders: [
        {
          variables: ['$CARGO_TARGET_DIR', '$CARGO_BUILD_TARGET_DIR'],
          usual: './target',
          leave: ['*/incremental', '*/*/incremental', '.rustc_info.json'],
        },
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
  ccache: [
    {
      name: 'ccache',
      kind: 'builds',
      folders: [
        {
          ask: ask('ccache --get-config cache_dir'),
          variables: ['$CCACHE_DIR', 'linux,darwin:$XDG_CACHE_HOME/ccache'],
          legacy: '~/.ccache',
          usual: inUserCache('ccache', 'ccache', 'ccache'),
          // The counters change on every run, and would make each one upload.
          leave: ['tmp', 'lock', 'ccache.conf', '*/*/stats'],
        },
      ],
    },
  ],
  sccache: [
    {
      name: 'sccache',
      kind: 'builds',
      folders: [
        {
          variables: ['$SCCACHE_DIR', 'linux:$XDG_CACHE_HOME/sccache'],
          usual: inUserCache('sccache', 'Mozilla.sccache', 'Mozilla/sccache'),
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
  opam: [
    {
      name: 'opam',
      kind: 'downloads',
      folders: [
        {
          variables: ['$OPAMROOT'],
          usual: { linux: '~/.opam', darwin: '~/.opam', win32: '$LOCALAPPDATA/opam' },
          take: ['download-cache'],
        },
      ],
    },
    {
      name: 'opam-switch',
      kind: 'environment',
      perProject: true,
      alsoHash: ['dune-project'],
      folders: [{ usual: './_opam', leave: ['.opam-switch/build'] }],
    },
    {
      name: 'dune',
      kind: 'builds',
      folders: [
        {
          variables: ['$DUNE_CACHE_ROOT', '$XDG_CACHE_HOME/dune'],
          usual: { linux: '~/.cache/dune', darwin: '~/.cache/dune', win32: '$LOCALAPPDATA/dune' },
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
  swiftpm: [
    {
      name: 'swiftpm',
      kind: 'downloads',
      folders: [
        {
          usual: inUserCache('org.swift.swiftpm', 'org.swift.swiftpm', 'org.swift.swiftpm'),
          take: ['repositories'],
        },
      ],
    },
    {
      name: 'swiftpm-build',
      kind: 'builds',
      perProject: true,
      alsoHash: ['.swift-version'],
      folders: [{ usual: './.build', leave: ['**/ModuleCache'] }],
    },
  ],
  cocoapods: [
    {
      name: 'cocoapods',
      kind: 'downloads',
      folders: [
        { variables: ['$CP_CACHE_DIR', '$CP_HOME_DIR/cache'], usual: '~/Library/Caches/CocoaPods' },
        { usual: './Pods', unlessCommitted: true },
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
