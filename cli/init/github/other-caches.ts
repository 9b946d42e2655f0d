/** Tells whether a step of a GitHub job keeps a cache by itself. */
import { ConfigurationError } from '../../../src/base/errors.ts';
import { YamlFile } from '../document.ts';
import type { Repository } from '../jobs/repository.ts';
import { isLocal, type Step, stepsAt } from './steps.ts';

const isOff = (value: string | undefined): boolean => /^(false|none|0)$/i.test(value ?? '');
const isOn = (value: string | undefined): boolean => Boolean(value) && !isOff(value);
const unlessOff = (input: string) => (step: Step) => !isOff(step.inputs[input]);
const unlessDisabled = ({ inputs }: Step): boolean => inputs['cache-disabled'] !== 'true';

/** The actions that cache without being asked to. */
const cachesByDefault: Record<string, (step: Step, repository: Repository) => boolean> = {
  'actions/setup-go': ({ major, inputs }) => major >= 4 && !isOff(inputs.cache),
  'astral-sh/setup-uv': ({ major, inputs }) => major >= 5 && !isOff(inputs['enable-cache']),
  'actions/setup-node': (step, repository) => autoCachedBySetupNode(step, repository) !== undefined,
  'actions-rust-lang/setup-rust-toolchain': unlessOff('cache'),
  'moonrepo/setup-rust': unlessOff('cache'),
  'gradle/actions/setup-gradle': unlessDisabled,
  'gradle/gradle-build-action': unlessDisabled,
  'ramsey/composer-install': () => true,
  'bahmutov/npm-install': () => true,
  'cypress-io/github-action': unlessOff('install'),
};

/** Version 5 caches for any `packageManager` in package.json, and later ones only if that is npm. */
export function autoCachedBySetupNode({ major, inputs }: Step, repository: Repository): string | undefined {
  if (major < 5 || isOff(inputs['package-manager-cache'])) return undefined;
  const manager = repository.packageManagerIn('.');
  return (major === 5 ? ['npm', 'yarn', 'pnpm'] : ['npm']).find((name) => name === manager);
}

export function keepsCache(step: Step, repository: Repository): boolean {
  const { action, inputs } = step;
  // An action that caches only the program that it installs has nothing of the project.
  if (/cache-(cargo-install|apt)/.test(action)) return false;
  const isAskedTo = ['cache', 'enable-cache', 'bundler-cache'].some((name) => isOn(inputs[name]));
  return action.includes('cache') || isAskedTo || (cachesByDefault[action]?.(step, repository) ?? false);
}

/** People turn these off to keep a release or a benchmark clear of any cache. */
export function turnsCacheOff({ inputs }: Step): boolean {
  return ['cache', 'enable-cache', 'package-manager-cache', 'bundler-cache'].some((name) => isOff(inputs[name]));
}

const maxDepth = 5;

/** The steps of a composite action of this repository, and of those that it uses. Nothing if it cannot be read. */
export function stepsInside(step: Step, repository: Repository, depth = 0): Step[] | undefined {
  if (!isLocal(step)) return [];
  const folder = String(step.value.uses).trim().replace(/^\$/, '.');
  const text = repository.textOf(folder, 'action.yml') || repository.textOf(folder, 'action.yaml');
  if (!text || depth === maxDepth) return undefined;
  try {
    const steps = stepsAt(new YamlFile(folder, text), ['runs', 'steps']);
    const nested = steps.map((inner) => stepsInside(inner, repository, depth + 1));
    return nested.includes(undefined) ? undefined : [...steps, ...nested.flatMap((some) => some ?? [])];
  } catch (error) {
    if (error instanceof ConfigurationError) return undefined;
    throw error;
  }
}
