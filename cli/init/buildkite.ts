import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pluginTasks } from '../../src/options/tables/plugin-tasks.ts';
import { escapeInterpolation } from '../../src/platforms/buildkite/pipeline-file.ts';
import { walkSteps } from '../../src/platforms/buildkite/steps.ts';
import { checkPluginPlan } from '../../src/runs/groups/buildkite.ts';
import { blockOf, type YamlFile, type YamlPlace } from './document.ts';
import { type Draft, isPitlane, type PitlaneUse, type Platform, pipelineSteps, pluginReference } from './platform.ts';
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
    const repository = /([\w-]+\/[\w.-]+?)(?:\.git)?(?:#.*)?$/.exec(name)?.[1] ?? '';
    if (!isPitlane(repository, source)) return [];
    const options = mappingOf(configuration);
    const tasks = Object.keys(pluginTasks).filter((task) => task in options);
    const caches = tasks.length === 0 || Object.keys(pickKeys(options, 'path', 'preset', 'caches')).length > 0;
    const cacheOptions = Object.fromEntries(Object.entries(options).filter(([key]) => !tasks.includes(key)));
    return [
      ...(caches ? [{ source: repository, task: 'cache', options: cacheOptions }] : []),
      ...tasks.map((task) => ({ source: repository, task, options: mappingOf(options[task]) })),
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

/** A step that only runs a task of the plugin. It copies the agents and credentials of a step that uses the store. */
function taskStep(draft: Draft, attributes: Mapping, configuration: Mapping): Mapping {
  const model = stepsIn(draft.file).find(({ step }) => cacheOf(step, draft.source))?.step ?? {};
  const plugins = [...pluginsLike(model, /aws-assume-role/), { [pluginReference(draft.source)]: configuration }];
  return { ...attributes, command: 'exit 0', ...pickKeys(model, 'agents'), plugins };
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

  jobs(file, source) {
    const steps = stepsIn(file).filter(({ step }) => ['command', 'commands', 'plugins'].some((key) => key in step));
    const names = steps.map(({ step }) => String(step.key ?? step.label ?? step.name ?? 'step'));
    return steps.map(({ place, step }, index) => {
      const name = names[index] ?? '';
      const command = step.command ?? step.commands;
      const isPitlaneTask = usesIn(step, source).some(({ task }) => ['prune', 'plan', 'approve'].includes(task));
      return {
        name: names.indexOf(name) === index ? name : `${name} ${index + 1}`,
        place,
        builds: command !== undefined && !isPitlaneTask && !/pipeline upload/.test(String(command)),
        cache: cacheOf(step, source),
        hasOtherCache: pluginsLike(step, /(^|\/)cache(-buildkite-plugin)?(\.git)?(#|$)/).length > 0,
      };
    });
  },

  uses: (file, source) => stepsIn(file).flatMap(({ step }) => usesIn(step, source)),

  addCache(draft, { place }, options) {
    const { file, notes, source } = draft;
    const step = mappingOf(file.get(place));
    // Steps that share their plugins through an anchor all got the cache when the first of them did.
    if (cacheOf(step, source)) return;
    const configuration = Object.keys(options).length > 0 ? options : { preset: 'auto' };
    const entry = { [pluginReference(draft.source)]: configuration };
    if (Array.isArray(step.plugins)) file.insert([...place, 'plugins'], step.plugins.length, entry);
    else if (step.plugins) file.set([...place, 'plugins'], pluginReference(draft.source), configuration);
    else file.set(place, 'plugins', [entry]);
    if (!options.store) notes.push('Each agent keeps its own cache. To share one, set "store" to a bucket or a mount.');
    if (pluginsLike(step, /docker/).length > 0) {
      notes.push('The plugin runs outside containers: mount the cached folders into those that use them.');
    }
  },

  addWarming(draft, { model, options, install, skipsOnHit }) {
    const step = mappingOf(draft.file.get(model.place));
    if (pluginsLike(step, /docker/).length > 0) {
      draft.notes.push(`No warming job was added: "${model.name}" has its tools in a container.`);
      return;
    }
    const work = escapeInterpolation(/[;&|\n]/.test(install) ? `(${install})` : install);
    const plugin = { [pluginReference(draft.source)]: { ...options, warm: true } };
    append(draft, {
      label: 'Warm caches',
      key: 'pitlane-warm',
      if: 'build.branch == pipeline.default_branch',
      // With `null`, a wait or a block step above this one does not hold it up.
      depends_on: null,
      command: skipsOnHit ? `[ "$$PITLANE_CACHE_HIT" = true ] || ${work}` : work,
      ...pickKeys(step, 'agents', 'env', 'matrix', 'image'),
      plugins: [...pluginsLike(step, /aws-assume-role/), plugin],
    });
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
