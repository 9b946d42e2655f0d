import { opamRoot, program } from '../installation.ts';
import { command, inUserCache, type PresetCache } from '../preset.ts';

export const compiled: Record<'go' | 'cargo' | 'ccache' | 'sccache' | 'opam' | 'swiftpm' | 'cocoapods', PresetCache[]> =
  {
    go: [
      {
        name: 'go',
        trimmer: 'go',
        mayBeUnused: true,
        kind: 'downloads',
        folders: [
          {
            query: command('go env GOMODCACHE'),
            variables: ['$GOMODCACHE', '$GOPATH/pkg/mod'],
            default: '~/go/pkg/mod',
            include: ['cache/download', '*.*'],
            exclude: ['cache/download/**/*.lock'],
          },
        ],
      },
      {
        name: 'go-build',
        trimmer: 'go-build',
        kind: 'builds',
        folders: [
          {
            query: command('go env GOCACHE'),
            variables: ['$GOCACHE', 'linux:$XDG_CACHE_HOME/go-build'],
            default: inUserCache('go-build', 'go-build', 'go-build'),
          },
        ],
      },
    ],
    cargo: [
      {
        name: 'cargo',
        trimmer: 'cargo',
        mayBeUnused: true,
        kind: 'downloads',
        folders: [
          {
            variables: ['$CARGO_HOME'],
            default: '~/.cargo',
            include: ['registry/index', 'registry/cache', 'git/db'],
            exclude: ['git/db/*/FETCH_HEAD'],
          },
        ],
      },
      {
        name: 'cargo-target',
        trimmer: 'cargo-target',
        goesByTimes: true,
        kind: 'builds',
        perProject: true,
        alsoHash: ['rust-toolchain', 'rust-toolchain.toml', '.cargo/config.toml'],
        alsoKeyOn: ['RUSTUP_TOOLCHAIN', 'RUSTFLAGS', 'CARGO_BUILD_TARGET', 'CC', 'CFLAGS', 'CXX', 'CXXFLAGS'],
        folders: [
          {
            variables: ['$CARGO_TARGET_DIR', '$CARGO_BUILD_TARGET_DIR'],
            default: './target',
            exclude: ['*/incremental', '*/*/incremental', '.rustc_info.json'],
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
            query: command('ccache --get-config cache_dir'),
            variables: ['$CCACHE_DIR', 'linux,darwin:$XDG_CACHE_HOME/ccache'],
            legacy: '~/.ccache',
            default: inUserCache('ccache', 'ccache', 'ccache'),
            // The counters change on every run, and would make each one upload.
            exclude: ['tmp', 'lock', 'ccache.conf', '*/*/stats'],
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
            default: inUserCache('sccache', 'Mozilla.sccache', 'Mozilla/sccache'),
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
            default: { linux: '~/.opam', darwin: '~/.opam', win32: '$LOCALAPPDATA/opam' },
            include: ['download-cache'],
          },
        ],
      },
      {
        name: 'opam-switch',
        kind: 'environment',
        embedsPath: true,
        // A switch may use the system's compiler.
        requires: [
          { subject: "opam's root", facts: [opamRoot] },
          { subject: "The path or version of the system's ocamlc", facts: [program('ocamlc')] },
        ],
        perProject: true,
        alsoHash: ['dune-project'],
        folders: [{ default: './_opam', exclude: ['.opam-switch/build'] }],
      },
      {
        name: 'dune',
        kind: 'builds',
        folders: [
          {
            variables: ['$DUNE_CACHE_ROOT', '$XDG_CACHE_HOME/dune'],
            default: { linux: '~/.cache/dune', darwin: '~/.cache/dune', win32: '$LOCALAPPDATA/dune' },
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
            default: inUserCache('org.swift.swiftpm', 'org.swift.swiftpm', 'org.swift.swiftpm'),
            include: ['repositories'],
          },
        ],
      },
      {
        name: 'swiftpm-build',
        // Xcode keeps a Package.resolved inside its project, and builds elsewhere.
        needsFile: 'Package.swift',
        goesByTimes: true,
        kind: 'builds',
        perProject: true,
        alsoHash: ['.swift-version'],
        folders: [{ default: './.build', exclude: ['**/ModuleCache'] }],
      },
    ],
    cocoapods: [
      {
        name: 'cocoapods',
        kind: 'downloads',
        folders: [
          { variables: ['$CP_CACHE_DIR', '$CP_HOME_DIR/cache'], default: '~/Library/Caches/CocoaPods' },
          { default: './Pods', unlessCommitted: true },
        ],
      },
    ],
  };
