/** Tells from a job's commands which presets would help it. */
import { posix } from 'node:path';
import { alternatives } from '../../../src/options/nearest.ts';
import { maxCaches } from '../../../src/options/tables/cache-options.ts';
import type { PresetName } from '../../../src/options/tables/preset-names.ts';
import { markers } from '../../../src/presets/markers.ts';
import { presets } from '../../../src/presets/table.ts';
import { withInnerCommands } from './indirect.ts';
import type { Repository } from './repository.ts';
import { commandsIn, resolveFolder, type Variables } from './shell.ts';
import { folderFlag, plainWords, withoutFlags } from './words.ts';

/** A command that fills a preset's cache. */
export interface ToolRun {
  preset: PresetName;
  /** The project's folder, or `..` if it is outside the checkout. Undefined if that depends on a variable. */
  folder: string | undefined;
  /** The job's step that runs it, and the position in that step's script at which it ends. */
  step: number;
  end: number;
}

/** The first run of each tool. */
export function firstRunsOf(runs: readonly ToolRun[]): ToolRun[] {
  return runs.filter((run) => run === runs.find(({ preset }) => preset === run.preset));
}

const unproven = 'is not proven with the real tool yet';

/**
 * `fills` matches a command's program and those of its arguments that are no flags. A preset with a `caveat` is added
 * only on request.
 */
const tools: Partial<Record<PresetName, { fills: RegExp; caveat?: string }>> = {
  npm: { fills: /^npm (ci|i|install|clean-install|cit|it|install-ci-test|install-test)( |$)/ },
  yarn: { fills: /^yarn( install| workspaces focus|$)/ },
  pnpm: { fills: /^pnpm (i|install|fetch)( |$)/ },
  bun: { fills: /^bun (i|install|ci)( |$)/ },
  pip: { fills: /^(pip[\d.]* install|(tox|nox)( |$))/ },
  uv: { fills: /^uv (sync|run|pip install|pip sync)( |$)/ },
  poetry: { fills: /^poetry (install|sync)( |$)/ },
  pipenv: { fills: /^pipenv (install|sync)( |$)/ },
  bundler: { fills: /^bundle( install|$)/, caveat: 'needs BUNDLE_PATH=vendor/bundle in the job' },
  composer: { fills: /^composer (install|update)( |$)/ },
  go: { fills: /^(go (build|test|vet|generate|mod download|(run|install) \.)|gotestsum)/ },
  cargo: {
    fills:
      /^cargo (build|b|check|c|test|t|clippy|doc|bench|run|r|fetch|nextest|llvm-cov|hack|miri test|xtask|install \.\S*)( |$)/,
  },
  maven: { fills: /^mvnw? / },
  gradle: { fills: /^gradlew? / },
  nuget: { fills: /^dotnet (restore|build|test|pack)( |$)/ },
  julia: { fills: /^julia .*Pkg\.(instantiate|test|build)/s, caveat: unproven },
  opam: { fills: /^opam install/, caveat: 'caches only a switch that lies in the project' },
  mix: { fills: /^mix (deps\.get|compile|test)( |$)/, caveat: unproven },
  swiftpm: { fills: /^swift (build|test)( |$)/, caveat: unproven },
  cocoapods: { fills: /^pod install/, caveat: unproven },
  cmake: {
    fills: /^cmake (?!make_directory)/,
    caveat: 'needs the compiler set up before it, and "build" as the folder',
  },
};

export const showsInCommands = (preset: string): boolean => preset in tools;

const fileFlag = /^(--manifest-path|--file|--requirement|-r)$/;
const publishingCommands = [
  /^(npm|yarn|yarn npm|pnpm|bun|cargo|uv|poetry|changeset) publish( |$)/,
  /^(twine upload|gem push|goreleaser release|dotnet nuget push|gh release (create|upload))/,
  /^(gradlew? (.* )?publish|mvnw? (.* )?deploy)( |$)/,
];

function presetOf(words: string[]): PresetName | undefined {
  if (words.some((word) => /^(-g|--global|--version|--help|--no-cache(-dir)?)$/.test(word))) return undefined;
  const line = withoutFlags(words);
  // A job that only installs a program by its name, such as a spelling checker, has no use for the project's packages.
  const installsOwn = words.some((word) => /^(-r|--requirement|-e|--editable|--group|\.([/[].*)?)$/.test(word));
  if (/^(uv )?pip[\d.]* install/.test(line) && !installsOwn) return undefined;
  return Object.entries(tools).find(([, { fills }]) => fills.test(line))?.[0] as PresetName | undefined;
}

function projectFolderOf(preset: PresetName, words: string[], start: string | undefined): string | undefined {
  const after = (flag: RegExp): string | undefined => words.find((_, at) => flag.test(words[at - 1] ?? ''));
  const folder = resolveFolder(start, after(folderFlag) ?? '.');
  const file = ['pip', 'uv', 'cargo', 'maven'].includes(preset) ? after(fileFlag) : undefined;
  return file ? resolveFolder(folder, posix.dirname(file)) : folder;
}

function publishes(words: string[]): boolean {
  const line = withoutFlags(words);
  return publishingCommands.some((command) => command.test(line)) && !words.includes('--dry-run');
}

function mayRemoveLockFiles(words: string[]): boolean {
  const line = withoutFlags(words);
  const namesOne = words
    .slice(1)
    .some((word) => /lock|shrinkwrap|go\.(mod|sum)|requirements|pom\.xml|^(\.\/)?\*$/i.test(word));
  const isRemoval = /^(rm|mv|del|unlink|rimraf|remove-item|git rm|git mv) /i.test(line) && namesOne;
  const leavesCommit = /^git (checkout|switch) /.test(line) && !words.some((word) => /^(--|-b|-B|-c|-C)$/.test(word));
  return isRemoval || leavesCommit;
}

/** Those of a step's variables that tell these presets where their folders are. No other is passed on. */
export function variablesFor(names: readonly unknown[], env: Variables): Variables {
  const folders = names.flatMap((name) => presets[name as PresetName] ?? []).flatMap((cache) => cache.folders);
  const known = new Set(folders.flatMap(({ variables = [] }) => variables).map((path) => /\$(\w+)/.exec(path)?.[1]));
  const isRead = (name: string): boolean => known.has(name) || /^(MAVEN|GRADLE)_(OPTS|ARGS|USER_HOME)$/.test(name);
  return Object.fromEntries(Object.entries(env).filter(([name]) => isRead(name)));
}

export interface Script {
  text: string;
  folder: string | undefined;
  variables: Variables;
  step: number;
}

/** What a script does, as far as it matters to a cache. */
export function readScript({ text, folder, variables, step }: Script, repository: Repository) {
  const runs: ToolRun[] = [];
  let isRelease = false;
  let losesLockFiles = false;
  for (const outer of commandsIn(text, folder, variables)) {
    for (const command of withInnerCommands(outer, repository, variables)) {
      const words = plainWords(command);
      if (publishes(words)) isRelease = true;
      if (mayRemoveLockFiles(words)) losesLockFiles = true;
      const preset = presetOf(words);
      if (!preset) continue;
      runs.push({ preset, folder: projectFolderOf(preset, words, command.folder), step, end: outer.end });
    }
  }
  return { runs, isRelease, losesLockFiles };
}

/** Why a step that names this preset would fail, or would not cache the project in any of these folders. */
export function whyUnfit(
  preset: PresetName,
  folders: (string | undefined)[],
  repository: Repository,
): string | undefined {
  const projects = repository.projectsOf(preset);
  const { lockFiles, manifests = [] } = markers[preset];
  const holds = (project: string, folder = '.'): boolean =>
    (project === '.' && folder !== '..') || `${folder}/`.startsWith(`${project}/`);
  if (!projects.some((project) => folders.some((folder) => holds(project.folder, folder)))) {
    return `the ${preset} preset finds no committed ${alternatives([...lockFiles, ...manifests])} there`;
  }
  const count = presets[preset].reduce((sum, { perProject }) => sum + (perProject ? projects.length : 1), 0);
  // The other half is left to the step's other presets.
  if (count <= maxCaches / 2) return undefined;
  return `the ${preset} preset would keep a cache for each of ${projects.length} projects`;
}

/** Sorts the presets of a job's tools into those that are sure to help, and the reasons against the others. */
export function choosePresets(runs: readonly ToolRun[], repository: Repository) {
  const sure: PresetName[] = [];
  const doubts: string[] = [];
  for (const preset of new Set(runs.map((run) => run.preset))) {
    const folders = runs.filter((run) => run.preset === preset).map(({ folder }) => folder);
    const unfit = whyUnfit(preset, folders, repository);
    const caveat = tools[preset]?.caveat;
    if (unfit) doubts.push(`runs ${preset}, but ${unfit}`);
    else if (caveat) doubts.push(`runs ${preset}, whose preset ${caveat} (--preset ${preset} adds it)`);
    else sure.push(preset);
  }
  return { sure, doubts };
}
