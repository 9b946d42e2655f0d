import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pluginTasks } from '../../src/options/tables/plugin-tasks.ts';
import { escapeInterpolation } from '../../src/platforms/buildkite/pipeline-file.ts';
import { walkSteps } from '../../src/platforms/buildkite/steps.ts';
import { checkPluginPlan } from '../../src/runs/groups/buildkite.ts';
import { blockOf, type YamlFile, type YamlPlace } from './document.ts';
import { type CiJob, otherCacheObstacle, releaseObstacle } from './jobs/job.ts';
import type { Repository } from './jobs/repository.ts';
import { unknownCommandIn, unknownCommandReason } from './jobs/set-up.ts';
import { scriptUpTo } from './jobs/shell.ts';
import { readScript } from './jobs/tools.ts';
import { isKnownCachePlugin } from './migrate/buildkite.ts';
import {
  type Draft,
  isCachePlugin,
  isPitlane,
  type PitlaneUse,
  type Platform,
  pipelineSteps,
  pluginReference,
} from './platform.ts';
import { listOf, type Mapping, mappingOf, pickKeys } from './values.ts';

/** Where `buildkite-agent pipeline upload` looks. */
const paths = ['.buildkite/pipeline', 'buildkite', 'buildkite/pipeline'].flatMap((name) => [
  `${name}.yml`,
  `${name}.yaml`,
]);

function stepsIn(file: YamlFile): { place: YamlPlace; step: Mapping }[] {
  const top = pipelineSteps(file);
  const steps = walkSteps(file.get(top)).filter(({ step }) => !('steps' in step));
  return steps.map(({ step, path }) => ({ place: [...top, ...path], step }));
}

/** `plugins` is a list of names and mappings, or one mapping. */
function pluginsOf(step: Mapping): [string, unknown][] {
  return listOf(step.plugins).flatMap((item) =>
    typeof item === 'string' ? [[item, null] as [string, unknown]] : Object.entries(mappingOf(item)),
  );
}

function usesIn(step: Mapping, source: string): PitlaneUse[] {
  return pluginsOf(step).flatMap(([name, configuration]) => {
    const [, repository = '', ref] = /([\w-]+\/[\w.-]+?)(?:\.git)?(?:#(.*))?$/.exec(name) ?? [];
    if (!isPitlane(repository, source)) return [];
    const options = mappingOf(configuration);
    const tasks = Object.keys(pluginTasks).filter((task) => task in options);
    const caches =
      tasks.length === 0 || Object.keys(pickKeys(options, 'path', 'preset', 'caches', 'config', 'only')).length > 0;
    const cacheOptions = Object.fromEntries(Object.entries(options).filter(([key]) => !tasks.includes(key)));
    return [
      ...(caches ? [{ source: repository, ref, task: 'cache', options: cacheOptions }] : []),
      ...tasks.map((task) => ({ source: repository, ref, task, options: mappingOf(options[task]) })),
    ];
  });
}

const cacheOf = (step: Mapping, source: string): Mapping | undefined =>
  usesIn(step, source).find(({ task }) => task === 'cache')?.options;

function pluginsLike(step: Mapping, names: RegExp): Mapping[] {
  return pluginsOf(step)
    .filter(([name]) => names.test(name))
    .map(([name, configuration]) => ({ [name]: configuration }));
}

const scriptOf = (step: Mapping): string => listOf(step.command ?? step.commands).join('\n');

/** These plugins run the command somewhere else, or leave the checkout incomplete. */
const inContainer = /docker|kubernetes|podman|\bnix\b/;
const altersCheckout = /(skip|sparse|custom)-checkout/;

function obstacleIn(step: Mapping, pipeline: Mapping, env: Mapping): string | undefined {
  const names = pluginsOf(step).map(([name]) => name.replace(/#.*/, ''));
  const otherCache = names.find(isCachePlugin);
  if (otherCache) return otherCacheObstacle(otherCache, isKnownCachePlugin(otherCache));
  if (step.cache ?? pipeline.cache) return otherCacheObstacle('a cache volume', false);
  const container = names.find((name) => inContainer.test(name));
  if (container) return `runs its command through the ${container} plugin, whose folders the agent may not see`;
  const checkout = mappingOf(step.checkout);
  const isSkipped =
    checkout.skip || checkout.sparse || String(env.BUILDKITE_SKIP_CHECKOUT) === 'true' || 'BUILDKITE_REPO' in env;
  return isSkipped || names.some((name) => altersCheckout.test(name))
    ? 'may not check out the whole repository'
    : undefined;
}

function readStep(file: YamlFile, place: YamlPlace, source: string, repository: Repository): Omit<CiJob, 'name'> {
  const step = mappingOf(file.get(place));
  const text = scriptOf(step);
  const variables = { ...mappingOf(file.get(['env'])), ...mappingOf(step.env) };
  const { runs, isRelease } = readScript({ text, folder: '.', variables, step: 0 }, repository);
  const isPitlaneTask = usesIn(step, source).some(({ task }) => ['prune', 'plan', 'approve'].includes(task));
  return {
    place,
    list: [...place, 'plugins'],
    builds: text !== '' && !isPitlaneTask && !/pipeline upload/.test(text),
    tools: runs,
    cache: cacheOf(step, source),
    obstacle: obstacleIn(step, mappingOf(file.value), variables) ?? (isRelease ? releaseObstacle : undefined),
  };
}

/** A step that only runs a task of the plugin. It copies the agents and credentials of a step that uses the store. */
function taskStep(draft: Draft, attributes: Mapping, configuration: Mapping): Mapping {
  const model = stepsIn(draft.file).find(({ step }) => cacheOf(step, draft.source))?.step ?? {};
  const plugins = [...pluginsLike(model, /aws-assume-role/), { [pluginReference(draft)]: configuration }];
  return { ...attributes, command: 'exit 0', ...pickKeys(model, 'agents'), plugins };
}

/** A warming job's exact hit writes no files. */
function unlessHit(script: string): string {
  const isHit = '[ "$$PITLANE_CACHE_HIT" = true ]';
  return /[;&|\n]/.test(script) ? `if ${isHit}; then exit 0; fi\n${script}` : `${isHit} || ${script}`;
}

function append({ file }: Draft, step: unknown): void {
  file.insert(pipelineSteps(file), listOf(file.get(pipelineSteps(file))).length, step);
}

export const buildkite: Platform = {
  front: 'plugin',
  newPath: '.buildkite/pipeline.yml',
  findFiles: async (directory) => paths.filter((path) => existsSync(join(directory, path))),

  addFirstJob({ file }, command) {
    const step = { label: 'Build', key: 'build', command: escapeInterpolation(command) };
    file.splice(0, 0, `${blockOf({ steps: [step] })}\n`);
  },

  jobs(file, source, repository) {
    const steps = stepsIn(file).filter(({ step }) => ['command', 'commands', 'plugins'].some((key) => key in step));
    const names = steps.map(({ step }) => String(step.key ?? step.label ?? step.name ?? 'step'));
    return steps.map(({ place }, index) => {
      const name = names[index] ?? '';
      const uniqueName = names.indexOf(name) === index ? name : `${name} ${index + 1}`;
      return { name: uniqueName, ...readStep(file, place, source, repository) };
    });
  },

  uses: (file, source) => stepsIn(file).flatMap(({ step }) => usesIn(step, source)),

  isPinned: () => false,

  addCache(draft, { place }, options) {
    const { file, notes, source } = draft;
    const step = mappingOf(file.get(place));
    // Steps that share their plugins through an anchor all got the cache when the first of them did.
    if (cacheOf(step, source)) return;
    // The agent passes on no configuration that is empty.
    const config = draft.repository.configFile();
    const implied = config ? { config } : { preset: 'auto' };
    const configuration = Object.keys(options).length > 0 ? options : implied;
    const entry = { [pluginReference(draft)]: configuration };
    if (Array.isArray(step.plugins)) file.insert([...place, 'plugins'], step.plugins.length, entry);
    else if (step.plugins) file.set([...place, 'plugins'], pluginReference(draft), configuration);
    else file.set(place, 'plugins', [entry]);
    if (!options.store)
      notes.push(
        'Without a "store", each agent has its own cache, which goes when the agent does. Set it to a bucket or a mount.',
      );
    if (pluginsLike(step, /docker/).length > 0) {
      notes.push('The plugin runs outside containers: mount the cached folders into those that use them.');
    }
  },

  addWarming(draft, { model, options, tools, install, skipsOnHit }) {
    const step = mappingOf(draft.file.get(model.place));
    if (pluginsLike(step, inContainer).length > 0) return `"${model.name}" has its tools in a container.`;
    const end = Math.max(...tools.map((run) => run.end));
    const script = install ? escapeInterpolation(install) : scriptUpTo(scriptOf(step), end);
    const unknown = install ? undefined : unknownCommandIn(script, draft.repository, mappingOf(step.env));
    if (unknown) return unknownCommandReason(model.name, unknown);
    // Any plugin but those that bring tools or credentials may report or deploy.
    const others = pluginsLike(step, /secret|assume-role|ssm|vault|login|mise|asdf|nvm|setup|hermit/);
    const plugin = { [pluginReference(draft)]: { ...options, warm: true } };
    append(draft, {
      label: 'Warm caches',
      key: 'pitlane-warm',
      if: 'build.branch == pipeline.default_branch',
      // With `null`, a wait or a block step above this one does not hold it up.
      depends_on: null,
      command: skipsOnHit ? unlessHit(script) : script,
      ...pickKeys(step, 'agents', 'env', 'secrets', 'matrix', 'image'),
      plugins: [...others, plugin],
    });
    return undefined;
  },

  addPrune(draft, options) {
    const attributes = {
      label: 'Prune caches',
      key: 'pitlane-prune',
      if: 'build.source == "schedule"',
      depends_on: null,
      concurrency: 1,
      concurrency_group: '${BUILDKITE_PIPELINE_SLUG}/prune-caches',
    };
    append(draft, taskStep(draft, attributes, { prune: Object.keys(options).length > 0 ? options : true }));
    draft.notes.push(
      "Add a daily schedule for the default branch in the pipeline's settings. It runs the other steps too.",
    );
  },

  checkPlan: checkPluginPlan,

  addPlan(draft, options) {
    const { file } = draft;
    const steps = listOf(file.get(pipelineSteps(file)));
    const end = steps.findLastIndex((step) => !/^pitlane-/.test(String(mappingOf(step).key))) + 1;
    file.insert(pipelineSteps(file), end, taskStep(draft, { label: 'Plan', key: 'pitlane-plan' }, { plan: options }));
    if (end > 0 && steps[end - 1] !== 'wait') file.insert(pipelineSteps(file), end, 'wait');
  },
};
