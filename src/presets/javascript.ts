import { ask, inUserCache, type PresetCache } from './preset.ts';

/** `yarn cache dir` and `pnpm store path` add a folder for the layout's version, which no default could foresee. */
const aboveVersion = /^(.+?)[\\/]v\d+$/m;
const isBerry = (lockFile: string): boolean => /^__metadata:/m.test(lockFile);

export const javascript: Record<'npm' | 'yarn' | 'pnpm' | 'bun', PresetCache[]> = {
  npm: [
    {
      name: 'npm',
      kind: 'downloads',
      folders: [
        {
          ask: ask('npm config get cache'),
          variables: ['$npm_config_cache', '$NPM_CONFIG_CACHE'],
          usual: { linux: '~/.npm', darwin: '~/.npm', win32: '$LOCALAPPDATA/npm-cache' },
          // The index can hold a request's Authorization header, and a lock file's digests make it needless.
          take: ['_cacache/content-v2'],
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
          asRoot: '/usr/local/share/.cache/yarn',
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
};
