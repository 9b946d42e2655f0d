import { ask, inUserCache, type PresetCache } from './preset.ts';

export const compiled: Record<'go' | 'cargo' | 'ccache' | 'sccache' | 'opam' | 'swiftpm' | 'cocoapods', PresetCache[]> =
  {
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
        embedsPath: true,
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
