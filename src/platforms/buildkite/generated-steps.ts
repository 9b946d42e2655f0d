/**
 * The steps that pitlane adds to a build. They have to find an agent, start Node and reach the store, so they inherit
 * from their parent: the step in which pitlane is running.
 */
import type { StepAttributes } from '../../options/tables/step-attributes.ts';
import type { BuildkiteJob } from './job.ts';
import { escapeInterpolation, isStep } from './pipeline-file.ts';
import type { BuildkiteStep } from './steps.ts';

/** What the step's own work needs, besides an agent. */
export interface StepNeeds {
  store?: string | undefined;
  /** The variable that holds Slack's webhook. */
  webhookVariable?: string | undefined;
}

/** Plugins that only put credentials into a job's environment. Any other might repeat the parent step's work. */
const credentialPlugins = [
  'aws-assume-role',
  'aws-assume-role-with-web-identity',
  'aws-sm',
  'aws-ssm',
  'cluster-secrets',
  'secrets',
  'vault-oidc-auth',
  'vault-secrets',
];

const isPassedOn = (name: string): boolean =>
  /^(AWS_|PITLANE_NODE)/.test(name) && !/KEY|SECRET|TOKEN|PASSWORD/.test(name);

const pluginName = (source: string): string =>
  (source.replace(/#.*/, '').split('/').at(-1) ?? '').replace(/(-buildkite-plugin)?(\.git)?$/, '');

const sourceOf = (entry: unknown): string => String(isStep(entry) ? Object.keys(entry)[0] : entry);

/** Buildkite takes `agents` as a map or as a list of `name=value`. A matrix's placeholder has no value in another step. */
function pairsOf(given: unknown): [string, string][] {
  const listed = Array.isArray(given) ? given.map((rule) => String(rule).split(/=(.*)/s)) : [];
  const pairs = isStep(given) ? Object.entries(given) : listed;
  return pairs
    .map(([name = '', value = '']): [string, string] => [name, String(value)])
    .filter(([, value]) => value !== '' && !value.includes('{{'));
}

/** The step's `secrets:`, from each variable to the secret's key. The agent passes the keys, never the values. */
function secretsOf({ context }: BuildkiteJob): [string, string][] {
  try {
    const config = context.env.BUILDKITE_SECRETS_CONFIG || '[]';
    const secrets: { key: string; environment_variable?: string }[] = JSON.parse(config);
    return secrets.map(({ key, environment_variable: variable }) => [variable || key, key]);
  } catch {
    return [];
  }
}

function unlessEmpty(name: string, pairs: [string, string][]): StepAttributes {
  return pairs.length > 0 ? { [name]: Object.fromEntries(pairs) } : {};
}

export interface InheritedAttributes {
  /** Where the parent step runs. */
  placement: StepAttributes;
  /** What else a step needs to do pitlane's work there. It is given no credentials that it has no use for. */
  access: StepAttributes;
  /** Whether the parent step is known to need none of that, and to run on the pipeline's default agents. */
  isPlain: boolean;
}

export function inheritedAttributes(job: BuildkiteJob, { store, webhookVariable }: StepNeeds): InheritedAttributes {
  const { BUILDKITE_AGENT_META_DATA_QUEUE: queue, BUILDKITE_IMAGE: image } = job.context.env;
  const step = job.describeStep();
  const agents = [...pairsOf(step?.agents), ...pairsOf({ queue })];

  const usesBucket = /^s3:/i.test(store ?? '');
  const isNeeded = (name: string): boolean => name === webhookVariable || (usesBucket && name.startsWith('AWS_'));
  const secrets = secretsOf(job).filter(([name]) => isNeeded(name));
  const env = pairsOf(step?.env).filter(([name]) => isPassedOn(name) && (usesBucket || !name.startsWith('AWS_')));
  const plugins = job
    .plugins()
    .filter(([source]) => usesBucket && credentialPlugins.includes(pluginName(source)))
    .map(([source, options]) => ({ [source]: options }));
  const access = { ...unlessEmpty('env', env), ...unlessEmpty('secrets', secrets) };
  if (plugins.length > 0) access.plugins = plugins;
  const hasDefaultAgents = step !== undefined && Object.keys(step.agents ?? {}).length === 0 && !image;
  return {
    placement: { ...unlessEmpty('agents', agents), ...(image && { image }) },
    access,
    isPlain: hasDefaultAgents && Object.keys(access).length === 0,
  };
}

/** The parent step's values have been interpolated already, and the upload must not do so again. */
function escapeAll(value: unknown): unknown {
  if (typeof value === 'string') return escapeInterpolation(value);
  if (Array.isArray(value)) return value.map(escapeAll);
  if (!isStep(value)) return value;
  const entries = Object.entries(value).map(([name, inner]) => [escapeInterpolation(name), escapeAll(inner)]);
  return Object.fromEntries(entries);
}

/** An entry of `plugins:` that runs this plugin with these options. */
export const pluginEntry = (source: string, options: object): BuildkiteStep =>
  escapeAll({ [source]: options }) as BuildkiteStep;

/** `work` is pitlane's plugin entry. It comes after the other plugins, because it needs their credentials. */
export function generatedStep(attributes: StepAttributes, work?: BuildkiteStep, needsCheckout = false): BuildkiteStep {
  const { plugins: others = [], env: given, ...rest } = escapeAll(attributes) as StepAttributes;
  const plugins = [...others, ...(work ? [work] : [])];
  const hasPluginInCheckout = plugins.some((entry) => sourceOf(entry).startsWith('.'));
  const env = needsCheckout || hasPluginInCheckout ? { ...given } : { BUILDKITE_SKIP_CHECKOUT: 'true', ...given };
  const step: BuildkiteStep = { command: 'exit 0', ...rest };
  if (Object.keys(env).length > 0) step.env = env;
  if (plugins.length > 0) step.plugins = plugins;
  return step;
}

/** A step that does nothing needs no credentials. Of the plugins it gets only the one that describes its pod. */
export function idleStep({ secrets: _, plugins = [], ...attributes }: StepAttributes): BuildkiteStep {
  const podPlugins = plugins.filter((entry) => pluginName(sourceOf(entry)) === 'kubernetes');
  return generatedStep({ ...attributes, plugins: podPlugins });
}
