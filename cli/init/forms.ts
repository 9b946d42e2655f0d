/** Which options each step is asked about, and the parsers that judge the answers. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Context } from '../../src/base/context.ts';
import { ConfigurationError } from '../../src/base/errors.ts';
import { compileTemplate } from '../../src/keys/template.ts';
import { type Option, optionsFor } from '../../src/options/option.ts';
import { parseCaches } from '../../src/options/parse-caches.ts';
import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { parsePlan, planOptions } from '../../src/options/tables/plan-options.ts';
import { parsePrune, pruneOptions } from '../../src/options/tables/prune-options.ts';
import type { Project } from '../../src/presets/detect.ts';
import { parseLocation } from '../../src/stores/location.ts';
import { listOf, only, type Platform, type Written } from './platform.ts';
import type { Check, Form } from './questions.ts';

export interface Setting {
  directory: string;
  platform: Platform;
  context: Context;
  found: Project[];
  /** The command's flags. */
  given: Written;
}

const templates = ['key', 'restore-keys', 'aliases', 'path', 'group'];

/** A secret does not belong in a file, and pitlane itself writes `warm` and `admit`. */
function askable(table: Readonly<Record<string, Option>>, { front }: Platform): Option[] {
  return optionsFor(table, front).filter(
    ({ name, kind, secret, deprecated }) =>
      !secret && !deprecated && kind.shape !== 'items' && !['warm', 'admit'].includes(name),
  );
}

function checkerFor({ platform, context }: Setting): Check {
  return ({ name }, value) => {
    // The runner evaluates its own expressions first.
    const lines = listOf(value).map((line) => String(line).replace(/\$\{\{.*?\}\}/g, 'x'));
    if (templates.includes(name)) for (const line of lines) compileTemplate(line, name);
    if (
      name === 'store' &&
      parseLocation(lines[0], context.directories).kind === 'github' &&
      platform.front === 'plugin'
    ) {
      throw new ConfigurationError(
        'Only GitHub\'s jobs can use the "github" store. Set "store" to a bucket or a directory.',
      );
    }
  };
}

export function cacheForm(setting: Setting): Form {
  const { platform, found } = setting;
  const given = only(setting.given, 'preset', 'path', 'key', 'restore-keys', 'store');
  const presets = 'path' in given ? [] : [...new Set(found.map(({ name }) => name))];
  const what = presets.length > 0 || 'preset' in given ? ['preset'] : ['path', 'key'];
  return {
    title: 'The cache step',
    options: askable(cacheOptions, platform),
    first: [...what, 'store'],
    given,
    suggested: { preset: presets },
    check: checkerFor(setting),
    async checkAll(answers) {
      if (!answers.preset && !answers.path && found.length === 0) {
        throw new ConfigurationError('No lock file was found here. Say what to cache, with --path or --preset.');
      }
      await parseCaches(answers, platform);
    },
  };
}

export function pruneForm(setting: Setting, cache: Written): Form {
  const { platform } = setting;
  const given = { ...only(cache, 'store', 'namespace', 'keep'), ...only(setting.given, 'store') };
  // Below GitHub's quota of 10 GB, at which it evicts without regard to branches.
  const hasQuota = platform.front === 'action' && (given.store ?? 'github') === 'github';
  return {
    title: 'The prune job',
    options: askable(pruneOptions, platform),
    first: ['max-size'],
    given,
    suggested: hasQuota ? { 'max-size': '8GB' } : {},
    check: checkerFor(setting),
    checkAll: (answers) => parsePrune(answers, platform),
  };
}

export function planForm(setting: Setting, cache: Written): Form {
  const { platform, directory } = setting;
  const uploads = platform.front === 'plugin';
  return {
    title: 'The run mode',
    options: askable(planOptions, platform),
    first: ['mode', 'per', 'steps', ...(uploads ? ['store'] : [])],
    given: only(setting.given, 'mode', ...(uploads ? ['steps', 'store'] : [])),
    suggested: { mode: planOptions.mode.default, ...(uploads && only(cache, 'store')) },
    check: checkerFor(setting),
    checkAll(answers) {
      const settings = parsePlan(answers, platform);
      platform.checkPlan(settings);
      if (uploads && !(settings.steps && existsSync(resolve(directory, settings.steps)))) {
        throw new ConfigurationError(
          'On Buildkite a run mode applies to a file of steps. Move them to a file of their own, and name it with --steps.',
        );
      }
    },
  };
}
