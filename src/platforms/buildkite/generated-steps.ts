/** The steps that pitlane adds to a build have to find an agent, start Node and reach the store, as the asking step did. */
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

/** Plugins that only put credentials into a job's environment. Any other might repeat the asking step's work. */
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

const isSetting = (name: string): boolean =>
  /^(AWS_|PITLANE_NODE)/.test(name) && !/KEY|SECRET|TOKEN|PASSWORD/.test(name);

const nameOf = (source: string): string =>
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
    const secrets: { key: string; environment_variable?: string }[] = JSON.parse(
      context.env.BUILDKITE_SECRETS_CONFIG || '[]',
    );
    return secrets.map(({ key, environment_variable: variable }) => [variable || key, key]);
  } catch {
    return [];
  }
}

function unlessEmpty(name: string, pairs: [string, string][]): StepAttributes {
  return pairs.length > 0 ? { [name]: Object.fromEntries(pairs) } : {};
}

export interface InheritedAttributes {
  /** Where the asking step runs. */
  placement: StepAttributes;
  /** What else a step needs to do pitlane's work there. It is given no credentials that it has no use for. */
  access: StepAttributes;
  /** Whether the asking step is known to need none of that, and to run on the pipeline's default agents. */
  isPlain: boolean;
}

export function inheritedAttributes(job: BuildkiteJob, { store, webhookVariable }: StepNeeds): InheritedAttributes {
  const { BUILDKITE_AGENT_META_DATA_QUEUE: queue, BUILDKITE_IMAGE: image } = job.context.env;
  const step = job.describeStep();
  const agents = [...pairsOf(step?.agents), ...pairsOf({ queue })];

  const usesBucket = /^s3:/i.test(store ?? '');
  const isNeeded = (name: string): boolean => name === webhookVariable || (usesBucket && name.startsWith('AWS_'));
  const secrets = secretsOf(job).filter(([name]) => isNeeded(name));
  const env = pairsOf(step?.env).filter(([name]) => isSetting(name) && (usesBucket || !name.startsWith('AWS_')));
  const plugins = job
    .plugins()
    .filter(([source]) => usesBucket && credentialPlugins.includes(nameOf(source)))
    .map(([source, options]) => ({ [source]: options }));
  const access = {
    ...unlessEmpty('env', env),
    ...unlessEmpty('secrets', secrets),
    ...(plugins.length > 0 && { plugins }),
  };
  const hasDefaultAgents = step !== undefined && Object.keys(step.agents ?? {}).length === 0 && !image;
  return {
    placement: { ...unlessEmpty('agents', agents), ...(image && { image }) },
    access,
    isPlain: hasDefaultAgents && Object.keys(access).length === 0,
  };
}

/** The asking step's values have been interpolated once already. */
function literally(value: unknown): unknown {
  if (typeof value === 'string') return escapeInterpolation(value);
  if (Array.isArray(value)) return value.map(literally);
  if (!isStep(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [escapeInterpolation(name), literally(inner)]),
  );
}

/** An entry of `plugins:` that runs this plugin with these options. */
export const pluginEntry = (source: string, options: object): BuildkiteStep =>
  literally({ [source]: options }) as BuildkiteStep;

/** `work` comes after the other plugins, whose credentials it needs. Without `needsCheckout` the step skips that. */
export function generatedStep(attributes: StepAttributes, work?: BuildkiteStep, needsCheckout = false): BuildkiteStep {
  const { plugins: others = [], env: given, ...rest } = literally(attributes) as StepAttributes;
  const plugins = [...others, ...(work ? [work] : [])];
  const isInCheckout = plugins.some((entry) => sourceOf(entry).startsWith('.'));
  const env = { ...(!needsCheckout && !isInCheckout && { BUILDKITE_SKIP_CHECKOUT: 'true' }), ...given };
  return {
    command: 'exit 0',
    ...rest,
    ...(Object.keys(env).length > 0 && { env }),
    ...(plugins.length > 0 && { plugins }),
  };
}

/** A step that does nothing needs no credentials. Of the plugins it gets only the one that describes its pod. */
export function idleStep({ secrets: _, plugins = [], ...attributes }: StepAttributes): BuildkiteStep {
  return generatedStep({ ...attributes, plugins: plugins.filter((entry) => nameOf(sourceOf(entry)) === 'kubernetes') });
}
