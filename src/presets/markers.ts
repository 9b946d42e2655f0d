import type { PresetName } from '../options/tables/preset-names.ts';

/** The files that show a tool to be in use. `*` stands for any text in a name. */
interface Markers {
  /** A preset that has none is used only when it is named, and then works even without a manifest. */
  lockFiles: string[];
  /** Used where there is no lock file, but not by `auto`, because other tools have these files too. */
  manifests?: string[];
  /** No other tool has its manifest, so `auto` goes by one at the top as well. */
  ownsManifest?: boolean;
  /** The folders below a project are its modules, and not projects of their own. */
  hasModules?: boolean;
}

export const markers: Record<PresetName, Markers> = {
  npm: { lockFiles: ['package-lock.json', 'npm-shrinkwrap.json'] },
  yarn: { lockFiles: ['yarn.lock'] },
  pnpm: { lockFiles: ['pnpm-lock.yaml'] },
  bun: { lockFiles: ['bun.lock', 'bun.lockb'] },
  pip: {
    lockFiles: ['requirements*.txt', 'requirements/*.txt', 'pylock.toml'],
    manifests: ['pyproject.toml', 'setup.py'],
  },
  uv: { lockFiles: ['uv.lock', '*.py.lock'], manifests: ['pyproject.toml', '*requirements*.txt', '*requirements*.in'] },
  poetry: { lockFiles: ['poetry.lock'] },
  pipenv: { lockFiles: ['Pipfile.lock'] },
  bundler: { lockFiles: ['Gemfile.lock', 'gems.locked', '*.gemfile.lock'] },
  composer: { lockFiles: ['composer.lock'], manifests: ['composer.json'] },
  go: { lockFiles: ['go.mod', 'go.sum', 'go.work.sum'] },
  cargo: { lockFiles: ['Cargo.lock'], manifests: ['Cargo.toml'], ownsManifest: true },
  maven: { lockFiles: ['pom.xml'], hasModules: true },
  gradle: { lockFiles: ['*.gradle', '*.gradle.kts', 'gradle.lockfile'], hasModules: true },
  nuget: {
    lockFiles: ['packages.lock.json', '*.csproj', '*.fsproj', '*.vbproj', 'Directory.Packages.props'],
    hasModules: true,
  },
  ccache: { lockFiles: [] },
  sccache: { lockFiles: [] },
  julia: { lockFiles: ['Project.toml', 'JuliaProject.toml'], hasModules: true },
  opam: { lockFiles: ['*.opam', '*.opam.locked'], manifests: ['dune-project'], hasModules: true },
  mix: { lockFiles: ['mix.lock'] },
  swiftpm: { lockFiles: ['Package.resolved'] },
  cocoapods: { lockFiles: ['Podfile.lock'] },
  cmake: { lockFiles: [], manifests: ['CMakeLists.txt'] },
  next: { lockFiles: [], manifests: ['next.config.*'] },
  turbo: { lockFiles: [], manifests: ['turbo.json', 'turbo.jsonc'] },
  nx: { lockFiles: [], manifests: ['nx.json'] },
  playwright: {
    lockFiles: [],
    manifests: [
      'package-lock.json',
      'yarn.lock',
      'pnpm-lock.yaml',
      'bun.lock',
      'uv.lock',
      'poetry.lock',
      'Pipfile.lock',
      'requirements*.txt',
      'pom.xml',
      '*.gradle',
      '*.gradle.kts',
      '*.csproj',
      'Directory.Packages.props',
    ],
  },
  buildx: { lockFiles: [] },
};
