import type { PresetName } from '../options/tables/preset-names.ts';

/** The files that show a tool to be in use. `*` stands for any text in a name. */
export interface Markers {
  locks: string[];
  /** Stand in for lock files, but only for a preset that was asked for by name: other tools have them too. */
  otherwise?: string[];
  /** The folders below a project are its modules, and not projects of their own. */
  nests?: boolean;
}

export const markers: Record<PresetName, Markers> = {
  npm: { locks: ['package-lock.json', 'npm-shrinkwrap.json'] },
  yarn: { locks: ['yarn.lock'] },
  pnpm: { locks: ['pnpm-lock.yaml'] },
  bun: { locks: ['bun.lock', 'bun.lockb'] },
  pip: { locks: ['requirements*.txt', 'pylock.toml'], otherwise: ['pyproject.toml', 'setup.py'] },
  uv: { locks: ['uv.lock', '*.py.lock'], otherwise: ['pyproject.toml', '*requirements*.txt', '*requirements*.in'] },
  poetry: { locks: ['poetry.lock'] },
  pipenv: { locks: ['Pipfile.lock'] },
  bundler: { locks: ['Gemfile.lock', 'gems.locked', '*.gemfile.lock'] },
  composer: { locks: ['composer.lock'], otherwise: ['composer.json'] },
  go: { locks: ['go.mod', 'go.sum', 'go.work.sum'] },
  cargo: { locks: ['Cargo.lock'], otherwise: ['Cargo.toml'] },
  maven: { locks: ['pom.xml'], nests: true },
  gradle: { locks: ['*.gradle', '*.gradle.kts', 'gradle.lockfile'], nests: true },
  nuget: { locks: ['packages.lock.json', '*.csproj', '*.fsproj', '*.vbproj', 'Directory.Packages.props'], nests: true },
  ccache: { locks: [] },
  sccache: { locks: [] },
  julia: { locks: ['Project.toml', 'JuliaProject.toml'], nests: true },
  opam: { locks: ['*.opam', '*.opam.locked'], otherwise: ['dune-project'], nests: true },
  mix: { locks: ['mix.lock'] },
  swiftpm: { locks: ['Package.resolved'] },
  cocoapods: { locks: ['Podfile.lock'] },
};
