import { type ParseArgsOptionsConfig, parseArgs } from 'node:util';
import type { Variables } from '../process.ts';
import { type Build, pipelineOf } from './build.ts';

export interface Annotation {
  context: string;
  style: string;
  scope: string;
  body: string;
}

export interface Answer {
  status?: number;
  stdout?: string;
  stderr?: string;
}

/** What `buildkite-agent` can see and change of its job. */
export interface JobState {
  version: 3 | 4;
  jobApi: boolean;
  jobAnnotations: boolean;
  annotations: Annotation[];
  secrets: Set<string>;
  build: Build;
  /** What an upload is interpolated with. */
  env: Variables;
}

interface Subcommand {
  flags(job: JobState): ParseArgsOptionsConfig;
  run(job: JobState, flags: Record<string, string>, input: string, operands: string[], stdin: string): Answer;
}

const text = { type: 'string' } as const;
const fatal = (message: string): Answer => ({ status: 1, stderr: `fatal: ${message}\n` });

const subcommands: Record<string, Subcommand> = {
  annotate: {
    flags: (job) => ({
      context: text,
      style: text,
      priority: text,
      append: { type: 'boolean' },
      ...(job.jobAnnotations && { scope: text }),
    }),
    run({ annotations }, { context = 'default', style = 'default', scope = 'build', append }, body) {
      if (context.length > 100) return fatal('the context is longer than 100 characters');
      if (Buffer.byteLength(body) > 1024 * 1024) return fatal('the annotation is larger than 1 MiB');
      if (!['default', 'success', 'info', 'warning', 'error'].includes(style)) return fatal(`unknown style ${style}`);
      const earlier = annotations.find((one) => one.context === context && one.scope === scope);
      if (earlier) Object.assign(earlier, { style, body: append ? earlier.body + body : body });
      else annotations.push({ context, style, scope, body });
      return {};
    },
  },
  'pipeline upload': {
    flags: () => ({ 'no-interpolation': { type: 'boolean' }, 'dry-run': { type: 'boolean' } }),
    run({ build, env }, flags, pipeline) {
      try {
        const variables = flags['no-interpolation'] ? undefined : env;
        if (flags['dry-run']) return { stdout: `${JSON.stringify(pipelineOf(pipeline, variables), null, 2)}\n` };
        build.upload(pipeline, variables, env.BUILDKITE_STEP_KEY);
        return {};
      } catch (error) {
        return fatal((error as Error).message);
      }
    },
  },
  'meta-data set': {
    flags: () => ({}),
    run({ build }, _, key, operands, stdin) {
      const value = operands[1] ?? stdin;
      if (value.trim() === '') return fatal('the value cannot be blank');
      if (Buffer.byteLength(value) > 100_000) return fatal('the value is larger than 100 KB');
      build.metaData.set(key, value);
      return {};
    },
  },
  'meta-data get': {
    flags: () => ({ default: text }),
    run({ build, version }, flags, key) {
      const value = build.metaData.get(key) ?? flags.default;
      return value === undefined ? fatal(`no key "${key}" found`) : { stdout: version === 4 ? `${value}\n` : value };
    },
  },
  'meta-data exists': {
    flags: () => ({}),
    run: ({ build }, _, key) => ({ status: build.metaData.has(key) ? 0 : 100 }),
  },
  'step get': {
    flags: () => ({ step: text, format: text }),
    run({ build, env }, { step }, _, [attribute]) {
      // A test may run a job whose step it has not put in the build.
      const found =
        build.describe(step ?? env.BUILDKITE_STEP_ID ?? '') ?? (step ? undefined : { agents: null, env: null });
      if (!found) return fatal(`failed to get step: POST /v3/steps/${step}/export: 404 Not Found`);
      return { stdout: `${attribute ? found[attribute] : JSON.stringify(found)}\n` };
    },
  },
  'step cancel': {
    flags: () => ({ step: text, force: { type: 'boolean' } }),
    run({ build }, { step }) {
      if (!build.jobs.some(({ key }) => key === step)) return fatal(`no step "${step}" found`);
      build.cancel(step);
      return {};
    },
  },
  'build cancel': {
    flags: () => ({ build: text }),
    run({ build }, { build: id }) {
      const named = id === undefined ? build : build.organization.builds.find((one) => one.id === id);
      if (!named) return fatal(`no build "${id}" found`);
      named.cancel();
      return {};
    },
  },
  'redactor add': {
    flags: () => ({}),
    run({ jobApi, secrets }, _, secret) {
      if (!jobApi) return fatal('the Job API is unavailable');
      secrets.add(secret.trim());
      return {};
    },
  },
};

/** `trouble` answers in place of the subcommands that it names. */
export function answer(job: JobState, args: string[], input: string, trouble: Record<string, Answer> = {}): Answer {
  const name = Object.keys(subcommands).find((one) => one.split(' ').every((word, at) => args[at] === word));
  if (!name) return { status: 3, stderr: `No help topic for '${args[0]}'\n` };
  if (trouble[name]) return trouble[name];
  const options = subcommands[name].flags(job);
  const rest = args.slice(name.split(' ').length);
  const unknown = rest.find((arg) => arg.startsWith('--') && !(arg.slice(2).split('=')[0] in options));
  if (unknown) return { status: 1, stdout: `Incorrect Usage: flag provided but not defined: ${unknown.slice(1)}\n` };
  const { values, positionals } = parseArgs({ args: rest, options, allowPositionals: true });
  return subcommands[name].run(job, values as Record<string, string>, positionals[0] ?? input, positionals, input);
}
