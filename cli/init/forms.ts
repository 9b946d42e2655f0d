/** Which options each step is asked about, and the parsers that check the answers. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Context } from '../../src/base/context.ts';
import { ConfigurationError } from '../../src/base/errors.ts';
import { compileTemplate } from '../../src/keys/template.ts';
import { type Option, optionsFor } from '../../src/options/option.ts';
import { parseCaches } from '../../src/options/parse-caches.ts';
import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import type { InitSettings } from '../../src/options/tables/init-options.ts';
import { parsePlan, planOptions } from '../../src/options/tables/plan-options.ts';
import { parsePrune, pruneOptions } from '../../src/options/tables/prune-options.ts';
import type { Project } from '../../src/presets/detect.ts';
import { parseLocation } from '../../src/stores/location.ts';
import type { Platform } from './platform.ts';
import type { AnswerCheck, Form, Questions } from './questions.ts';
import { listOf, type Mapping, pickKeys } from './values.ts';

export interface Setup {
  directory: string;
  platform: Platform;
  context: Context;
  /** The projects that the repository is about. */
  projects: Project[];
  /** The command's flags by name, and those of `init` itself as they were parsed. */
  given: Mapping;
  flags: Partial<InitSettings>;
  questions: Questions;
}

const templateOptions = ['key', 'restore-keys', 'aliases', 'path', 'group'];

/** A secret does not belong in a file, and pitlane itself writes the others that are named here. */
function askableOptions(table: Readonly<Record<string, Option>>, { front }: Platform): Option[] {
  return optionsFor(table, front).filter(
    ({ name, kind, secret, deprecated }) =>
      !secret && !deprecated && kind.shape !== 'items' && !['warm', 'admit', 'config', 'only'].includes(name),
  );
}

function checkerFor({ platform, context }: Setup): AnswerCheck {
  return ({ name }, value) => {
    // The runner evaluates its own expressions first.
    const lines = listOf(value).map((line) => String(line).replace(/\$\{\{.*?\}\}/g, 'x'));
    if (templateOptions.includes(name)) for (const line of lines) compileTemplate(line, name);
    const isGitHubStore = name === 'store' && parseLocation(lines[0], context.directories).kind === 'github';
    if (isGitHubStore && platform.front === 'plugin') {
      throw new ConfigurationError(
        'Only GitHub\'s jobs can use the "github" store. Set "store" to a bucket or a directory.',
      );
    }
  };
}

export const nothingToCache = (): ConfigurationError =>
  new ConfigurationError('No lock file was found here. Say what to cache, with --path or --preset.');

/** `knowsWhatToCache` holds if each job has presets of its own, or the project has a configuration file. */
export function cacheForm(setup: Setup, knowsWhatToCache: boolean): Form {
  const { platform, projects } = setup;
  const given = pickKeys(setup.given, 'preset', 'path', 'key', 'restore-keys', 'store');
  const presets = 'path' in given || knowsWhatToCache ? [] : [...new Set(projects.map(({ name }) => name))];
  const cacheQuestions = presets.length > 0 || 'preset' in given ? ['preset'] : ['path', 'key'];
  return {
    title: 'The cache',
    options: askableOptions(cacheOptions, platform),
    alwaysAsked: [...(knowsWhatToCache ? [] : cacheQuestions), ...(platform.front === 'plugin' ? ['store'] : [])],
    given,
    suggested: { preset: presets },
    check: checkerFor(setup),
    async checkAll(answers) {
      if (!answers.preset && !answers.path && projects.length === 0 && !knowsWhatToCache) throw nothingToCache();
      await parseCaches(answers, platform);
    },
  };
}

export function pruneForm(setup: Setup, cache: Mapping): Form {
  const { platform } = setup;
  const given = { ...pickKeys(cache, 'store', 'namespace', 'keep'), ...pickKeys(setup.given, 'store') };
  // The suggested size stays below GitHub's quota of 10 GB, at which GitHub evicts without regard to branches.
  const hasQuota = platform.front === 'action' && (given.store ?? 'github') === 'github';
  return {
    title: 'The job that deletes old caches',
    options: askableOptions(pruneOptions, platform),
    alwaysAsked: ['max-size'],
    given,
    suggested: hasQuota ? { 'max-size': '8GB' } : {},
    check: checkerFor(setup),
    checkAll: (answers) => parsePrune(answers, platform),
  };
}

export function planForm(setup: Setup, cache: Mapping): Form {
  const { platform, directory } = setup;
  const isBuildkite = platform.front === 'plugin';
  return {
    title: 'The queue',
    options: askableOptions(planOptions, platform),
    alwaysAsked: ['mode', 'per', 'steps', ...(isBuildkite ? ['store'] : [])],
    given: pickKeys(setup.given, 'mode', ...(isBuildkite ? ['steps', 'store'] : [])),
    suggested: { mode: planOptions.mode.default, ...(isBuildkite ? pickKeys(cache, 'store') : {}) },
    check: checkerFor(setup),
    checkAll(answers) {
      const settings = parsePlan(answers, platform);
      platform.checkPlan(settings);
      if (isBuildkite && !(settings.steps && existsSync(resolve(directory, settings.steps)))) {
        throw new ConfigurationError(
          'On Buildkite a run mode applies to a file of steps. Move them to a file of their own, and name it with --steps.',
        );
      }
    },
  };
}
