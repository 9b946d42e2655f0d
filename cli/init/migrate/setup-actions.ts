/** Moves the caching of setup-node and its like to a preset. The action stays, with its version, and only stops caching. */
import picomatch from 'picomatch';
import type { PresetName } from '../../../src/options/tables/preset-names.ts';
import { autoCachedBySetupNode, keepsCache } from '../github/other-caches.ts';
import type { Step } from '../github/steps.ts';
import { stepFor } from '../github/workflow-text.ts';
import type { Repository } from '../jobs/repository.ts';
import { eventsOf } from '../platform.ts';
import { type Mapping, mappingOf, pickKeys } from '../values.ts';
import {
  addsToKey,
  cacheUseOf,
  eventNotes,
  refuseIfOutputsAreRead,
  requireCheckout,
  type StepInFile,
  switchesOf,
} from './github-use.ts';
import { type CacheUse, giveUp, releaseFor, type Target } from './use.ts';

interface Conversion {
  preset: PresetName;
  /** The inputs that turn the action's own cache off, where leaving them out does not. */
  off?: Mapping;
  options?: Mapping;
  /** Whether the action fails without a lock file, as a preset does. */
  needsLockFile: boolean;
}

const dependencyInputs = ['cache-dependency-path', 'cache-dependency-glob'];

/** These inputs only tune the action's cache, and go with it. */
const dropped = [
  ...dependencyInputs,
  ...['cache', 'enable-cache', 'package-manager-cache', 'cache-read-only'],
  ...['restore-cache', 'save-cache', 'cache-suffix', 'prune-cache', 'ignore-nothing-to-cache'],
];

function oneOf({ inputs }: Step, tool: string | undefined, presets: PresetName[]): PresetName {
  const preset = presets.find((name) => name === tool);
  if (preset) return preset;
  return giveUp(inputs.cache?.includes('${{') ? 'Its "cache" is an expression.' : `There is no preset for "${tool}".`);
}

const conversions: Record<string, (found: StepInFile, repository: Repository) => Conversion> = {
  'actions/setup-node'({ step }, repository) {
    const automatic = autoCachedBySetupNode(step, repository);
    const preset = oneOf(step, step.inputs.cache || automatic, ['npm', 'yarn', 'pnpm']);
    const mayCacheAnyway = automatic !== undefined || 'package-manager-cache' in step.inputs;
    return { preset, off: mayCacheAnyway ? { 'package-manager-cache': false } : {}, needsLockFile: true };
  },

  'actions/setup-python'({ step }) {
    if (step.inputs.cache === 'poetry') giveUp('With "cache: poetry" it also tells Poetry which Python to use.');
    return { preset: oneOf(step, step.inputs.cache, ['pip', 'pipenv']), needsLockFile: true };
  },

  'actions/setup-go'({ step }) {
    if (step.inputs.cache?.includes('${{')) giveUp('Its "cache" is an expression.');
    return { preset: 'go', off: step.major >= 4 ? { cache: false } : {}, needsLockFile: false };
  },

  'actions/setup-java'({ step }) {
    if (step.inputs.cache === 'gradle')
      giveUp("The gradle preset is proven only in part, and keeps less of Gradle's caches.");
    if (step.inputs['cache-read-only']) giveUp('Move its "cache-read-only" to "save" by hand.');
    return { preset: oneOf(step, step.inputs.cache, ['maven']), needsLockFile: true };
  },

  'astral-sh/setup-uv'({ file, step }) {
    const { 'enable-cache': enabled = 'auto', 'cache-suffix': suffix } = step.inputs;
    if (enabled.includes('${{')) giveUp('Its "enable-cache" is an expression.');
    const isForReleases = eventsOf(mappingOf(file.value)).includes('release') || file.get(['on', 'push', 'tags']);
    if (enabled === 'auto' && isForReleases)
      giveUp('It may turn its cache off for a release, which a preset does not.');
    const options = {
      ...(addsToKey(suffix) && { name: `uv-${suffix}` }),
      ...switchesOf(step, { 'restore-cache': 'restore', 'save-cache': 'save' }),
    };
    return { preset: 'uv', off: step.major >= 5 ? { 'enable-cache': false } : {}, options, needsLockFile: false };
  },
};

export function setupActionUse(found: StepInFile, target: Target, repository: Repository): CacheUse | undefined {
  const { file, step } = found;
  const convert = conversions[step.action];
  if (!convert || !keepsCache(step, repository)) return undefined;
  return cacheUseOf(found, `${file.path} ${step.place.join(' ')}`, async () => {
    const { preset, off, options, needsLockFile } = convert(found, repository);
    requireCheckout(found, repository, needsLockFile);
    refuseIfOutputsAreRead(found);
    refuseIfCachedTwice(found, repository);
    const other = ['cache-path', 'cache-local-path', 'cache-python'].find(
      (name) => step.inputs[name] && step.inputs[name] !== 'false',
    );
    if (other) giveUp(`The ${preset} preset has nothing like its "${other}".`);
    checkLockFiles(step, preset, repository);

    const kept = Object.entries(mappingOf(step.value.with)).filter(([name]) => !dropped.includes(name.toLowerCase()));
    const release = await releaseFor(target, step.isPinned);
    const cacheStep = stepFor(release, '', { preset, ...options }, pickKeys(step.value, 'if', 'continue-on-error'));
    return {
      options: { ...Object.fromEntries(kept), ...off },
      nextStep: { ...cacheStep, ...pickKeys(step.value, 'env') },
      notes: eventNotes(mappingOf(file.value)),
    };
  });
}

/** Two of pitlane's steps would then save the same folder. */
function refuseIfCachedTwice({ step, steps }: StepInFile, repository: Repository): void {
  const hasTwin = steps.some(
    (other) =>
      other !== step &&
      other.action === step.action &&
      other.inputs.cache === step.inputs.cache &&
      keepsCache(other, repository),
  );
  if (hasTwin) giveUp('Its job uses this action twice with a cache. Turn one off, and migrate again.');
  const isGo = step.action === 'actions/setup-go';
  const goFolder = steps.some(({ inputs }) => /go-build|pkg\/mod|GO(MOD)?CACHE/i.test(inputs.path ?? ''));
  if (isGo && goFolder) giveUp("Another step of its job caches Go's folders too. Remove one, and migrate again.");
}

/** The preset has to find its project, and its key has to change whenever the action's did. */
function checkLockFiles({ inputs }: Step, preset: PresetName, repository: Repository): void {
  const projects = repository.projectsOf(preset);
  if (projects.length === 0) giveUp(`The ${preset} preset finds no committed file to make its key from.`);
  const lockFiles = projects.flatMap((project) => project.lockFiles);
  const patterns = dependencyInputs.flatMap((name) => inputs[name]?.split('\n') ?? []).map((line) => line.trim());
  const isInKey = (pattern: string): boolean => {
    const matches = picomatch(pattern.replace(/^(\.|\$\{\{\s*github\.workspace\s*\}\})\//, ''));
    // The uv preset also hashes the manifest beside its lock file.
    return lockFiles.some((lockFile) => matches(lockFile)) || (preset === 'uv' && pattern.endsWith('pyproject.toml'));
  };
  const missed = patterns
    .filter((pattern) => pattern !== '' && !pattern.startsWith('!'))
    .find((pattern) => !isInKey(pattern));
  if (missed) giveUp(`Its key depends on ${missed}, and that of the ${preset} preset may not.`);
}
