import { join, posix } from 'node:path';
import { standardNames } from '../../../src/cache/config-file/find.ts';
import { type PresetName, presetNames } from '../../../src/options/tables/preset-names.ts';
import { GitFiles } from '../../../src/platforms/git/files.ts';
import {
  type FilesByFolder,
  listFolders,
  type Project,
  projectsOfAuto,
  projectsOfNamedPreset,
} from '../../../src/presets/detect.ts';
import { textOf } from '../../../src/presets/text.ts';

/** Projects in such folders serve the tests or the docs, and are not what the repository builds. */
const sideFolder =
  /(^|\/)(_*tests?_*|specs?|e2e|examples?|samples?|demos?|docs?|website|bench(mark)?s?|templates?|fuzz|third_party)(\/|$)/i;

/** Tools that do the same work. Of those with files in one folder, the first is taken for the one in use. */
const rivals: PresetName[][] = [
  ['pnpm', 'bun', 'yarn', 'npm'],
  ['uv', 'poetry', 'pipenv', 'pip'],
];

/** Matches `"packageManager": "pnpm@10"`, and the form in `devEngines`, which has the tool under `name`. */
const packageManagerField = /"packageManager"\s*:\s*(?:\[?\s*\{[^}]*?"name"\s*:\s*)?"\^?(\w+)/;

/** A repository's files, as a job will find them after its checkout. */
export class Repository {
  readonly directory: string;
  private readonly listing: FilesByFolder;
  private readonly projects = new Map<PresetName, Project[]>();

  /** A lock file that git does not track exists only on this machine, so it is left out. */
  static async read(directory: string): Promise<Repository> {
    const listing = await listFolders(directory);
    const tracked = new Set(new GitFiles(directory).tracked()?.files);
    if (tracked.size === 0) return new Repository(directory, listing);
    for (const [folder, names] of listing) {
      const trackedNames = names.filter((name) => tracked.has(posix.join(folder, name)));
      listing.set(folder, trackedNames);
    }
    return new Repository(directory, listing);
  }

  private constructor(directory: string, listing: FilesByFolder) {
    this.directory = directory;
    this.listing = listing;
  }

  /** Empty for a file that cannot be read. */
  textOf(...path: string[]): string {
    return textOf(join(this.directory, ...path));
  }

  /** What a step that names this preset will find. */
  projectsOf(preset: PresetName): Project[] {
    const projects = this.projects.get(preset) ?? projectsOfNamedPreset(this.listing, preset);
    this.projects.set(preset, projects);
    return projects;
  }

  /** The projects that the repository is about, for when no job shows which tools it uses. */
  mainProjects(): Project[] {
    const found = presetNames.flatMap((name) => projectsOfAuto(this.listing, name));
    const unlocked = [...this.projectsOf('pip'), ...this.projectsOf('composer')];
    const candidates = [found, unlocked].map((some) => some.filter(({ folder }) => !sideFolder.test(folder)));
    const projects = candidates.find((some) => some.length > 0) ?? found;
    return projects.filter((project) => !projects.some((other) => this.outranks(other, project)));
  }

  /** The file that defines its caches, if it has one. A step without `path` and `preset` reads that. */
  configFile(): string | undefined {
    return standardNames.find((name) => this.textOf(name) !== '');
  }

  /** The tool that a folder's package.json asks for. */
  packageManagerIn(folder: string): string | undefined {
    return packageManagerField.exec(this.textOf(folder, 'package.json'))?.[1];
  }

  private outranks(one: Project, other: Project): boolean {
    const family = rivals.find((names) => names.includes(one.name) && names.includes(other.name));
    if (!family || one.folder !== other.folder) return false;
    const order = [this.packageManagerIn(one.folder), ...family];
    return order.indexOf(one.name) < order.indexOf(other.name);
  }
}
