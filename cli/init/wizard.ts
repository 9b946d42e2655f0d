import { basename } from 'node:path';
import type { Context } from '../../src/base/context.ts';
import { ConfigurationError } from '../../src/base/errors.ts';
import { alternatives, quoted } from '../../src/options/nearest.ts';
import type { Option } from '../../src/options/option.ts';
import { parseOptions, refuserFor } from '../../src/options/parse-options.ts';
import {
  type InitFeature,
  type InitSettings,
  initOptions,
  unnamedSource,
} from '../../src/options/tables/init-options.ts';
import { detectPresets } from '../../src/presets/detect.ts';
import { buildkite } from './buildkite.ts';
import { type FileChange, shownPath } from './changes.ts';
import { YamlFile } from './document.ts';
import { cacheForm, planForm, pruneForm, type Setup } from './forms.ts';
import { github } from './github.ts';
import { installCommand, skipsOnHit } from './install.ts';
import type { CiJob, Draft, Platform } from './platform.ts';
import type { Questions } from './questions.ts';
import { type Mapping, pickKeys } from './values.ts';

export interface Proposal {
  changes: FileChange[];
  notes: string[];
}

const platforms = { github, buildkite };
const fromCommand = { front: 'command' } as const;

/** One use of `init`: it asks, and works out the changes. It writes nothing. */
export class Wizard {
  private readonly directory: string;
  private readonly given: Mapping;
  private readonly flags: Partial<InitSettings>;
  private readonly questions: Questions;

  /** `given` holds the command's flags by name. */
  constructor(directory: string, given: Mapping, questions: Questions) {
    this.directory = directory;
    this.given = given;
    const initFlags = Object.values(initOptions).map(({ name }) => name);
    this.flags = parseOptions(initOptions, pickKeys(given, ...initFlags), fromCommand);
    this.questions = questions;
  }

  async migrate(): Promise<Proposal> {
    const files = [...(await this.readFiles(github, [])), ...(await this.readFiles(buildkite, []))];
    const source = await this.chooseSource(files);
    const { changes, leftOver } = await (await import('./migrate/index.ts')).migrate(this.directory, { source });
    return { changes, notes: [...leftOver, ...sourceNotes(source, changes)] };
  }

  async setUp(context: Context): Promise<Proposal> {
    const { directory, given, flags } = this;
    const platform = await this.choosePlatform();
    const notes: string[] = [];
    const files = await this.readFiles(platform, notes);
    const source = await this.chooseSource(files);
    const file = await this.chooseFile(platform, files, source);
    const draft = { source, defaultBranch: context.defaultBranch, file, files, notes };
    const setup = { directory, platform, context, given, projects: await detectPresets(directory) };

    const usual: InitFeature[] = ['cache', 'warm', 'prune', ...('mode' in given ? (['plan'] as const) : [])];
    const features =
      flags.add ?? ((await this.questions.ask(initOptions.add, usual)) as InitFeature[] | undefined) ?? [];
    const uses = files.flatMap((one) => platform.uses(one, source));
    const addsWarming = features.includes('warm') && !uses.some(({ options }) => String(options.warm) === 'true');

    if (features.includes('cache')) await this.addCache(draft, setup, addsWarming);
    const model = platform.jobs(file, source).find(({ cache }) => cache && String(cache.save) !== 'false');
    const cache = model?.cache ?? uses.find(({ task }) => task === 'cache')?.options;
    if (addsWarming) await this.addWarming(draft, setup, model);
    if (features.includes('prune') && !uses.some(({ task }) => task === 'prune')) {
      if (file.value === null && platform === buildkite) notes.push('No prune job was added: there is no pipeline.');
      else platform.addPrune(draft, await this.questions.fill(pruneForm(setup, cache ?? {}), platform.front));
    }
    if (features.includes('plan')) await this.addPlan(draft, setup, cache ?? {});

    const changes = files.filter(({ value }) => value !== null).flatMap((one) => one.change() ?? []);
    return { changes, notes: [...new Set(notes), ...sourceNotes(source, changes)] };
  }

  private async choosePlatform(): Promise<Platform> {
    if (this.flags.platform) return platforms[this.flags.platform];
    if (this.flags.file) return /\.github[\\/]/.test(this.flags.file) ? github : buildkite;
    const { directory } = this;
    const [workflows, pipelines] = await Promise.all([github.findFiles(directory), buildkite.findFiles(directory)]);
    // A project that builds on Buildkite often has workflows for its chores.
    const likely = pipelines.length > 0 ? 'buildkite' : 'github';
    const hasOnePlatform = workflows.length > 0 !== pipelines.length > 0;
    if (hasOnePlatform) return platforms[likely];
    return platforms[(await this.questions.ask(initOptions.platform, likely)) as InitSettings['platform']];
  }

  /** One broken workflow does not keep the others from being edited. */
  private async readFiles(platform: Platform, notes: string[]): Promise<YamlFile[]> {
    const files: YamlFile[] = [];
    for (const path of await platform.findFiles(this.directory)) {
      try {
        const file = await YamlFile.read(this.directory, path);
        if (file) files.push(file);
      } catch (error) {
        if (!(error instanceof ConfigurationError)) throw error;
        notes.push(`${error.message} It was passed over.`);
      }
    }
    return files;
  }

  private async chooseSource(files: YamlFile[]): Promise<string> {
    const uses = files.flatMap((file) => [github, buildkite].flatMap((platform) => platform.uses(file, unnamedSource)));
    const known = this.flags.source ?? uses.find(({ source }) => source !== unnamedSource)?.source;
    const question = { ...initOptions.source, defaultHelp: unnamedSource };
    return known ?? String((await this.questions.ask(question, undefined)) ?? unnamedSource);
  }

  /** Chooses the file to edit, and adds it to `files` if it is not among them. */
  private async chooseFile(platform: Platform, files: YamlFile[], source: string): Promise<YamlFile> {
    const rank = (file: YamlFile): number =>
      Number(/^(ci|build|tests?|main|pipeline)\./.test(basename(file.path))) +
      2 * Number(JSON.stringify(file.get(['on']) ?? '').includes('"pull_request"'));
    const choices = files
      .filter((file) => !basename(file.path).startsWith('pitlane-'))
      .filter((file) => platform === buildkite || platform.jobs(file, source).some(({ builds }) => builds))
      .toSorted((a, b) => rank(b) - rank(a))
      .map(({ path }) => path);
    // A file that could not be read is opened again below, which says why.
    const broken = (await platform.findFiles(this.directory)).find((path) => !files.some((file) => file.path === path));
    const [chosen = broken ?? platform.newPath] = this.flags.file
      ? [shownPath(this.directory, this.flags.file)]
      : await this.questions.pick(initOptions.file, choices, choices.slice(0, 1));
    const known = files.find(({ path }) => path === chosen);
    const file = known ?? (await YamlFile.read(this.directory, chosen)) ?? new YamlFile(chosen, '');
    if (!known) files.push(file);
    return file;
  }

  private async chooseJobs(
    option: Option,
    named: string[] | undefined,
    all: CiJob[],
    offered: CiJob[],
    usual: CiJob[],
  ) {
    const namesOf = (jobs: CiJob[]): string[] => jobs.map(({ name }) => name);
    const names = named ?? (await this.questions.pick(option, namesOf(offered), namesOf(usual)));
    const unknown = names.find((name) => !namesOf(all).includes(name));
    if (unknown !== undefined) {
      const remedy = all.length > 0 ? `Use ${alternatives(namesOf(all).map(quoted))}.` : 'Leave it out.';
      refuserFor(option.name, fromCommand)(`names ${quoted(unknown)}, which is not in the file. ${remedy}`);
    }
    return offered.filter(({ name }) => names.includes(name));
  }

  private async chooseInstall({ projects }: Setup, cache: Mapping): Promise<string | undefined> {
    this.flags.install ??= (await this.questions.ask(initOptions.install, installCommand(cache, projects))) as string;
    return this.flags.install;
  }

  private async addCache(draft: Draft, setup: Setup, addsWarming: boolean): Promise<void> {
    const { file, source, notes } = draft;
    const { platform } = setup;
    const ask = async (): Promise<Mapping> => {
      const options = await this.questions.fill(cacheForm(setup), platform.front);
      // The default key holds the job's name, so without a shared `name` it would never match the warming job's key.
      return addsWarming && options.path && !options.key ? { name: 'build', ...options } : options;
    };
    let options: Mapping | undefined;
    if (file.value === null) {
      options = await ask();
      const install = await this.chooseInstall(setup, options);
      if (!install) throw new ConfigurationError(`A new ${file.path} needs a command. Give one with --install.`);
      platform.addFirstJob(draft, install);
    }
    const all = platform.jobs(file, source);
    const offered = all.filter(({ cache }) => !cache);
    const usual = offered.filter(({ builds, hasOtherCache }) => builds && !hasOtherCache);
    const jobs = await this.chooseJobs(initOptions.job, this.flags.job, all, offered, usual);
    for (const { name } of offered.filter((job) => job.hasOtherCache && !jobs.includes(job))) {
      notes.push(`"${name}" has another tool's cache. "pitlane init --migrate" rewrites it.`);
    }
    if (!all.some((job) => job.builds || job.hasOtherCache) && jobs.length === 0) {
      throw new ConfigurationError(`Nothing in ${file.path} runs a command on a checkout. Use --file or --job.`);
    }
    for (const job of jobs) {
      options ??= await ask();
      platform.addCache(draft, job, options);
    }
  }

  private async addWarming(draft: Draft, setup: Setup, model: CiJob | undefined): Promise<void> {
    const skip = (reason: string): void => void draft.notes.push(`No warming job was added: ${reason}`);
    if (!model?.cache) return skip(`nothing in ${draft.file.path} saves a cache with pitlane.`);
    const { cache } = model;
    if (cache.scope === 'build') return skip('under "scope: build" no other run could use its entry.');
    if (cache.path && !cache.key && !cache.name) return skip(`give the cache of "${model.name}" a "key" or a "name".`);
    if (/\{\{\s*job\s*\}\}|github\.job\b/.test(JSON.stringify(cache))) return skip("the key holds the job's name.");
    const install = await this.chooseInstall(setup, cache);
    if (!install) return skip('name the command that fills the cache, with --install.');
    // These two options would keep the warming job from filling an empty cache.
    const { 'fail-on-cache-miss': _, 'lookup-only': __, ...options } = cache;
    setup.platform.addWarming(draft, { model, options, install, skipsOnHit: skipsOnHit(cache, setup.projects) });
  }

  private async addPlan(draft: Draft, setup: Setup, cache: Mapping): Promise<void> {
    const { platform } = setup;
    const { planJob } = this.flags;
    const isPlanned = platform.uses(draft.file, draft.source).some(({ task }) => task === 'plan');
    const all = platform.jobs(draft.file, draft.source);
    if (planJob ? all.some(({ name }) => name === `plan-${planJob}`) : isPlanned) return;
    const [job] =
      platform === github
        ? await this.chooseJobs(initOptions.planJob, planJob ? [planJob] : undefined, all, all, all.slice(-1))
        : [];
    platform.addPlan(draft, await this.questions.fill(planForm(setup, cache), platform.front), job);
  }
}

function sourceNotes(source: string, changes: FileChange[]): string[] {
  if (source !== unnamedSource || changes.length === 0) return [];
  return [`Replace ${unnamedSource} with the repository that holds pitlane. --source sets it.`];
}
