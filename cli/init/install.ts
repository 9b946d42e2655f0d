/** Works out the command that fills a cache, for a project that has no job yet. */
import type { PresetName } from '../../src/options/tables/preset-names.ts';
import type { Project } from '../../src/presets/detect.ts';
import { presets } from '../../src/presets/table.ts';
import { listOf, type Mapping } from './values.ts';

/** The command that fills each preset's cache. A compiler cache has none, as only the project's own build fills it. */
const commands: Record<PresetName, string | undefined> = {
  npm: 'npm ci',
  yarn: 'yarn install --frozen-lockfile',
  pnpm: 'pnpm install --frozen-lockfile',
  bun: 'bun install --frozen-lockfile',
  pip: 'pip install .',
  uv: 'uv sync --locked',
  poetry: 'poetry install',
  pipenv: 'pipenv sync --dev',
  bundler: 'bundle config set --local path vendor/bundle && bundle install',
  composer: 'composer install',
  go: 'go build ./...',
  cargo: 'cargo build',
  maven: 'mvn --batch-mode package -DskipTests',
  gradle: './gradlew assemble',
  nuget: 'dotnet restore',
  ccache: undefined,
  sccache: undefined,
  julia: "julia --project -e 'using Pkg; Pkg.instantiate()'",
  opam: 'opam install . --deps-only --yes',
  mix: 'mix deps.get',
  swiftpm: 'swift build',
  cocoapods: 'pod install',
  cmake: 'cmake -B build && cmake --build build',
  next: 'npx next build',
  turbo: 'npx turbo run build',
  nx: 'npx nx run-many --targets build',
  playwright: 'npx playwright install',
  buildx: undefined,
};

/** What installs the tools that GitHub's hosted runners lack. */
const setUp: Partial<Record<PresetName, Mapping>> = {
  pnpm: { run: 'npm install --global pnpm' },
  bun: { uses: 'oven-sh/setup-bun@v2' },
  pip: { uses: 'actions/setup-python@v6', with: { 'python-version': '3.x' } },
  uv: { run: 'pipx install uv' },
  poetry: { run: 'pipx install poetry' },
  pipenv: { run: 'pipx install pipenv' },
  bundler: { uses: 'ruby/setup-ruby@v1', with: { 'ruby-version': 'ruby' } },
  opam: { uses: 'ocaml/setup-ocaml@v3', with: { 'ocaml-compiler': '5' } },
  mix: { uses: 'erlef/setup-beam@v1', with: { 'otp-version': '27', 'elixir-version': '1.18' } },
};

export const setUpSteps = (presets: readonly string[]): Mapping[] =>
  presets.map((name) => setUp[name as PresetName]).filter((step) => step !== undefined);

const hasRollingKey = (name: string): boolean => presets[name as PresetName]?.some(({ kind }) => kind === 'builds');

const shellWord = (word: string): string => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function commandOf({ name, folder, lockFiles }: Project): string | undefined {
  const requirements = lockFiles
    .filter((file) => name === 'pip' && file.endsWith('.txt'))
    .map((file) => `-r ${shellWord(folder === '.' ? file : file.slice(folder.length + 1))}`);
  const command = requirements.length > 0 ? `pip install ${requirements.join(' ')}` : commands[name];
  return command && folder !== '.' ? `(cd ${shellWord(folder)} && ${command})` : command;
}

/** The presets that a cache step stands for. */
export function presetsOf({ preset, path, caches }: Mapping, detected: readonly Project[]): string[] {
  const names = listOf(preset ?? (path || caches ? [] : 'auto')).flatMap((line) => String(line).split(/[\s,]+/));
  return names.flatMap((name) => (name === 'auto' ? detected.map((project) => project.name) : [name]));
}

/** The usual command that fills a cache, if there is one. */
export function installCommand(cache: Mapping, detected: readonly Project[]): string | undefined {
  const lines = [...new Set(presetsOf(cache, detected))].flatMap((name) => {
    const projects = detected.filter((project) => project.name === name);
    return projects.length > 0 ? projects.map(commandOf) : [commands[name as PresetName]];
  });
  return lines.filter(Boolean).join(' && ') || undefined;
}

/** Whether a warming job may skip its command on a hit. Under a rolling key it may not: the entry may be stale. */
export function skipsOnHit(cache: Mapping, detected: readonly Project[]): boolean {
  if (cache.update) return cache.update === 'never';
  if (cache.key) return true;
  const names = presetsOf(cache, detected);
  return names.length > 0 && !names.some(hasRollingKey);
}
