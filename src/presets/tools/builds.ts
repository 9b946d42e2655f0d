/** Presets for build tools. They have no lock file of their own, so `auto` never picks them. */
import { machineId, program } from '../installation.ts';
import { nxUserFolder } from '../nx.ts';
import { command, inUserCache, type PresetCache } from '../preset.ts';
import { jsonSetting } from '../text.ts';

const nodeMajor = { name: 'Node', queries: [command('node --version', /^v(\d+)/)] };
const nodeLockFiles = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock'];

export const builds: Record<'cmake' | 'next' | 'turbo' | 'nx' | 'playwright' | 'buildx', PresetCache[]> = {
  cmake: [
    {
      name: 'cmake',
      goesByTimes: true,
      isCmakeBuild: true,
      kind: 'builds',
      // CMake never removes what another configuration generated, and a leftover header can hide the right one.
      fallback: 'none',
      perProject: true,
      embedsPath: true,
      requires: [
        { subject: 'The path or version of CMake', facts: [program('cmake')] },
        {
          subject: 'The path or version of a compiler',
          facts: [program('cc', 'CC'), program('c++', 'CXX'), program('cl')],
        },
      ],
      // The pipeline's files stand for the options on CMake's command line.
      alsoHashAtTop: ['.github/workflows/*', '.buildkite/*'],
      alsoHash: ['CMakePresets.json', 'cmake/**/*.cmake', 'vcpkg.json', 'conanfile.txt', 'conanfile.py'],
      alsoKeyOn: ['CMAKE_GENERATOR', 'CMAKE_BUILD_TYPE', 'CMAKE_TOOLCHAIN_FILE', 'CFLAGS', 'CXXFLAGS', 'LDFLAGS'],
      folders: [{ default: './build', unlessCommitted: true }],
      // This file remembers every option that an earlier job passed. The objects are reused without it.
      // FetchContent's own would refuse another generator, and is written again each time.
      alwaysExclude: ['CMakeCache.txt', '_deps/*-subbuild/CMakeCache.txt'],
    },
  ],
  next: [
    {
      name: 'next',
      kind: 'builds',
      perProject: true,
      embedsPath: true,
      alsoHash: nodeLockFiles,
      folders: [{ default: './.next/cache' }],
      // The first two hold what servers answered, which a build would take for current. The last holds draft mode's keys.
      alwaysExclude: ['fetch-cache', 'images', '.previewinfo'],
    },
  ],
  turbo: [
    {
      name: 'turbo',
      kind: 'builds',
      // A task's hash does not cover the matrix leg or Node, so another leg's entry would pass a test that never ran.
      fallback: 'same-leg',
      interpreter: nodeMajor,
      perProject: true,
      folders: [
        {
          variables: ['$TURBO_CACHE_DIR'],
          setting: jsonSetting(['turbo.json', 'turbo.jsonc'], 'cacheDir'),
          default: './.turbo/cache',
        },
      ],
    },
  ],
  nx: [
    {
      name: 'nx',
      kind: 'builds',
      fallback: 'same-leg',
      interpreter: nodeMajor,
      perProject: true,
      // Nx names its database after the machine. It ignores another machine's results, and older versions fail on them.
      requires: [{ subject: "The machine's ID", facts: [machineId] }],
      folders: [
        {
          variables: ['$NX_CACHE_DIRECTORY'],
          setting: jsonSetting(['nx.json'], 'cacheDirectory'),
          default: './.nx/cache',
        },
        {
          variables: ['$NX_WORKSPACE_DATA_DIRECTORY', '$NX_PROJECT_GRAPH_CACHE_DIRECTORY'],
          default: './.nx/workspace-data',
          include: ['*.db', '*.db-wal'],
        },
        { find: nxUserFolder, default: '~/.nx', include: ['cache', 'databases/*.db', 'databases/*.db-wal'] },
      ],
    },
  ],
  playwright: [
    {
      name: 'playwright',
      // Jobs install different browsers, so each has its own entry, which is saved again when one is added.
      kind: 'builds',
      lockedVersion: [
        /"node_modules\/playwright-core": \{\s*"version": "([^"]+)"/g,
        /^"?playwright-core@.*:\n\s+version:? "?([^"\s]+)/gm,
        /[\s"'/]playwright-core[@/](\d+\.\d+\.\d+[\w.-]*)/g,
        /^name = "playwright"\nversion = "([^"]+)"/gm,
        /^playwright\s*==\s*([\w.]+)/gim,
      ],
      folders: [
        {
          variables: ['$PLAYWRIGHT_BROWSERS_PATH', 'linux:$XDG_CACHE_HOME/ms-playwright'],
          default: inUserCache('ms-playwright', 'ms-playwright', 'ms-playwright'),
          // The folder can also hold browser profiles, with their cookies.
          include: ['chromium*', 'firefox*', 'webkit*', 'ffmpeg*', 'winldd*', 'android*'],
          // This mark says that the machine has the browser's libraries.
          exclude: ['*/DEPENDENCIES_VALIDATED'],
        },
      ],
    },
  ],
  buildx: [
    {
      name: 'buildx',
      kind: 'builds',
      // Buildx has no folder of its own. This one is outside the checkout, which is usually the build's context.
      folders: [{ default: '~/.cache/buildx', include: ['blobs', 'index.json', 'oci-layout'] }],
    },
  ],
};
