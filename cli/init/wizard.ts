import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { lazily } from '../../src/base/concurrency.ts';
import type { Context, Environment } from '../../src/base/context.ts';
import { ConfigurationError } from '../../src/base/errors.ts';
import { decodeText } from '../../src/options/decode.ts';
import { parseOptions } from '../../src/options/parse-options.ts';
import {
  type InitFeature,
  type InitSettings,
  initOptions,
  unnamedSource,
} from '../../src/options/tables/init-options.ts';
import { workTreeAround } from '../../src/platforms/git/files.ts';
import { addCaches, showFindings } from './add-caches.ts';
import { addWarming } from './add-warming.ts';
import { buildkite } from './buildkite.ts';
import { type FileChange, shownPath } from './changes.ts';
import { generatedNote, YamlFile } from './document.ts';
import { planForm, pruneForm, type Setup } from './forms.ts';
import { github } from './github/platform.ts';
import { pickJobs } from './jobs/choose.ts';
import { rankOf } from './jobs/rank-file.ts';
import { Repository } from './jobs/repository.ts';
import { findCommit, pinRemedy, unnamedCommit } from './pin.ts';
import type { Draft, Platform } from './platform.ts';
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

  async migrate(env: Environment): Promise<Proposal> {
    const { directory, flags } = this;
    await this.refuseWrongPlace();
    const files = [...(await this.readFiles(github, [])), ...(await this.readFiles(buildkite, []))];
    const source = await this.chooseSource(files);
    const uses = files.flatMap((file) => [...github.uses(file, source), ...buildkite.uses(file, source)]);
    const pinning = { always: flags.pin, whereNeeded: lazily(() => findCommit({ source, uses, directory, env })) };
    const { changes, leftOver } = await (await import('./migrate/index.ts')).migrate(directory, { source, pinning });
    return { changes, notes: [...leftOver, ...sourceNotes(source, changes)] };
  }

  async setUp(context: Context): Promise<Proposal> {
    const { directory, given, flags, questions } = this;
    await this.refuseWrongPlace();
    const platform = await this.choosePlatform();
    const notes: string[] = [];
    const files = await this.readFiles(platform, notes);
    const repository = await Repository.read(directory);
    const file = await this.chooseFile(platform, files, repository);
    if (file.isGenerated())
      return { changes: [], notes: [...notes, `${file.path} is left as it is. ${generatedNote}`] };
    const setup: Setup = { directory, platform, context, given, flags, questions, projects: repository.mainProjects() };
    const start = { source: this.sourceInUse(files) ?? unnamedSource, defaultBranch: context.defaultBranch };
    const draft: Draft = { ...start, repository, file, files, notes };
    showFindings(draft, setup);

    const usual: InitFeature[] = ['cache', 'warm', 'prune', ...('mode' in given ? (['plan'] as const) : [])];
    const features = flags.add ?? ((await questions.ask(initOptions.add, usual)) as InitFeature[] | undefined) ?? [];
    const source = await this.chooseSource(files);
    const usesNow = () => files.flatMap((one) => platform.uses(one, source));
    const uses = usesNow();
    const needsPin = platform.isPinned(file);
    draft.source = source;
    draft.commit =
      flags.pin ?? (needsPin ? await findCommit({ source, uses, directory, env: context.env }) : undefined);

    const addsWarming = features.includes('warm') && !uses.some(({ options }) => String(options.warm) === 'true');
    if (features.includes('cache')) await addCaches(draft, setup, addsWarming);
    const cached = platform.jobs(file, source, repository).filter((job) => job.cache);
    const cache = cached[0]?.cache ?? usesNow().find(({ task }) => task === 'cache')?.options;
    if (addsWarming && (cached.length > 0 || flags.add)) await addWarming(draft, setup, cached);
    // With nothing of pitlane's to delete, a prune job is added only on request.
    const wantsPrune = features.includes('prune') && (cache !== undefined || !features.includes('cache'));
    if (wantsPrune && !uses.some(({ task }) => task === 'prune')) {
      if (file.value === null && platform === buildkite) notes.push('No prune job was added: there is no pipeline.');
      else platform.addPrune(draft, await questions.fill(pruneForm(setup, cache ?? {}), platform.front));
    }
    if (features.includes('plan')) await this.addPlan(draft, setup, cache ?? {});

    const changes = files.filter(({ value }) => value !== null).flatMap((one) => one.change() ?? []);
    if (needsPin && !draft.commit && changes.length > 0) {
      notes.push(`Your other actions are pinned, but pitlane's commit could not be looked up. ${pinRemedy}`);
    }
    return { changes, notes: [...new Set(notes), ...sourceNotes(source, changes)] };
  }

  /** Each of these would make a new file that no platform reads. */
  private async refuseWrongPlace(): Promise<void> {
    const { directory, flags } = this;
    const paths = [...(await github.findFiles(directory)), ...(await buildkite.findFiles(directory))];
    const { file } = flags;
    const meant = file && !existsSync(resolve(directory, file)) && paths.find((path) => path.endsWith(`/${file}`));
    if (meant) throw new ConfigurationError(`--file names ${file}, which does not exist. Did you mean ${meant}?`);
    const top = workTreeAround(directory) ?? directory;
    if (paths.length > 0 || file) return;
    if (!flags.platform && !flags.migrate && existsSync(resolve(directory, '.buildkite'))) {
      throw new ConfigurationError(
        '.buildkite has no pipeline.yml. Name the pipeline with --file, or give --platform.',
      );
    }
    if (top === directory) return;
    throw new ConfigurationError(
      `There is no workflow or pipeline here. Run this at the top of the repository, ${top}.`,
    );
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

  private sourceInUse(files: YamlFile[]): string | undefined {
    const uses = files.flatMap((file) => [github, buildkite].flatMap((platform) => platform.uses(file, unnamedSource)));
    return this.flags.source ?? uses.find(({ source }) => source !== unnamedSource)?.source;
  }

  private async chooseSource(files: YamlFile[]): Promise<string> {
    return (
      this.sourceInUse(files) ?? String((await this.questions.ask(initOptions.source, undefined)) ?? unnamedSource)
    );
  }

  /** Chooses the file to edit, and adds it to `files` if it is not among them. */
  private async chooseFile(platform: Platform, files: YamlFile[], repository: Repository): Promise<YamlFile> {
    const choices = files
      .filter((file) => !basename(file.path).startsWith('pitlane-'))
      .map((file) => ({ file, jobs: platform.jobs(file, unnamedSource, repository) }))
      .filter(({ jobs }) => platform === buildkite || jobs.some(({ builds }) => builds))
      .map(({ file, jobs }) => ({ path: file.path, rank: rankOf(file, jobs) }))
      .sort((one, other) => other.rank - one.rank)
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

  private async addPlan(draft: Draft, setup: Setup, cache: Mapping): Promise<void> {
    const { platform } = setup;
    const { planJob } = this.flags;
    const isPlanned = platform.uses(draft.file, draft.source).some(({ task }) => task === 'plan');
    const all = platform.jobs(draft.file, draft.source, draft.repository);
    if (planJob ? all.some(({ name }) => name === `plan-${planJob}`) : isPlanned) return;
    const [job] =
      platform === github
        ? await pickJobs(this.questions, initOptions.planJob, planJob ? [planJob] : undefined, {
            all,
            offered: all,
            usual: all.slice(-1),
          })
        : [];
    platform.addPlan(draft, await this.questions.fill(planForm(setup, cache), platform.front), job);
  }
}

function sourceNotes(source: string, changes: FileChange[]): string[] {
  if (source !== unnamedSource || changes.length === 0) return [];
  const isPinned = changes.some(({ after }) => decodeText(after)?.includes(`@${unnamedCommit}`));
  const pin = isPinned ? `, and ${unnamedCommit} with its commit` : '';
  return [`Replace ${unnamedSource} with the repository that holds pitlane${pin}. --source sets it.`];
}
