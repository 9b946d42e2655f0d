import { type ParseArgsOptionsConfig, parseArgs } from 'node:util';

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
  jobApi: boolean;
  jobAnnotations: boolean;
  annotations: Annotation[];
  secrets: Set<string>;
}

interface Subcommand {
  flags(job: JobState): ParseArgsOptionsConfig;
  run(job: JobState, flags: Record<string, string>, input: string): Answer;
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
  return subcommands[name].run(job, values as Record<string, string>, positionals[0] ?? input);
}
