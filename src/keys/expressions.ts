import { hash } from 'node:crypto';
import type { Context } from '../base/context.ts';
import { nearest, quoted } from '../options/nearest.ts';
import type { Refuse } from '../options/option.ts';
import type { Checksum } from './checksum.ts';
import { formatDate } from './date.ts';
import type { MatrixLeg } from './matrix.ts';
import type { ParsedExpression } from './syntax.ts';

/** What expressions draw on. */
export interface TemplateInputs {
  context: Context;
  id: string;
  leg: MatrixLeg;
  /** Read once, so that a key and its fallbacks agree at midnight. */
  time: number;
  signal?: AbortSignal | undefined;
}

type Evaluate = (facts: TemplateInputs, args: string[], refuse: Refuse) => string | Promise<string | Checksum>;

interface Definition {
  /** Our own word for it. */
  word: string;
  /** An example of its one argument. Absent if it takes none. */
  argument?: string;
  takesSeveral?: boolean;
  /** It changes as the project moves on, so it does not tell families apart. */
  volatile?: boolean;
  /** Its argument names files, which are other files in another folder of the clone. */
  readsFiles?: boolean;
  /** Its value stays out of reports. */
  hidden?: boolean;
  /** Says why the value is empty, where that looks like a mistake. */
  whenEmpty?: (argument: string) => string;
  /** Every spelling. Each gives the value that its own tool would. */
  spellings: Record<string, Evaluate>;
}

/** A call that has been checked against the table. */
export interface Expression extends Omit<Definition, 'spellings'> {
  args: string[];
  evaluate: Evaluate;
}

/** What tells a run's workflow or pipeline from every other. */
export function workflowIdOf({ workflowFile, workflow }: Context): string {
  return workflowFile ?? workflow;
}

const alike = (words: string[], evaluate: Evaluate): Record<string, Evaluate> =>
  Object.fromEntries(words.map((word) => [word, evaluate]));

function renamed(fact: 'os' | 'arch', names: Record<string, string>): Evaluate {
  return ({ context }) => names[context[fact]] ?? context[fact];
}

/** Keys without a file in them never load the glob matcher. */
function fromFiles(reader: 'checksum' | 'hashFiles'): Evaluate {
  return async ({ context, signal }, args) =>
    (await import('./checksum.ts'))[reader](args, context.directories, signal);
}

const definitions: Definition[] = [
  {
    word: 'checksum',
    argument: 'package-lock.json',
    takesSeveral: true,
    volatile: true,
    readsFiles: true,
    spellings: { checksum: fromFiles('checksum') },
  },
  {
    word: 'hashFiles',
    argument: '**/package-lock.json',
    takesSeveral: true,
    volatile: true,
    readsFiles: true,
    spellings: { hashFiles: fromFiles('hashFiles') },
  },
  {
    word: '@file',
    argument: '.nvmrc',
    volatile: true,
    readsFiles: true,
    spellings: {
      '@file': async ({ context }, [name = '']) => (await import('./checksum.ts')).fileText(name, context.directories),
    },
  },
  {
    word: 'os',
    spellings: {
      os: renamed('os', { darwin: 'macos', win32: 'windows' }),
      ...alike(['.OS', 'agent.os'], renamed('os', { win32: 'windows', sunos: 'solaris' })),
      'runner.os': renamed('os', { linux: 'Linux', darwin: 'macOS', win32: 'Windows' }),
    },
  },
  {
    word: 'arch',
    spellings: {
      arch: ({ context }) => context.arch,
      ...alike(['.Arch', 'agent.arch'], renamed('arch', { x64: 'amd64', ia32: '386' })),
      'runner.arch': renamed('arch', { x64: 'X64', ia32: 'X86', arm: 'ARM', arm64: 'ARM64' }),
    },
  },
  {
    word: 'branch',
    spellings: {
      ...alike(['branch', '.Branch'], ({ context }) => context.branch),
      'git.branch': ({ context }) => context.branch.replaceAll('/', '_'),
    },
  },
  {
    word: 'commit',
    volatile: true,
    whenEmpty: () => 'this run has no commit',
    spellings: alike(['commit', '.CommitHash', '.Revision', 'git.commit'], ({ context }) => context.commit),
  },
  { word: 'workflow', spellings: alike(['workflow', '.Workflow'], ({ context }) => context.workflow) },
  { word: 'workflow-file', spellings: { 'workflow-file': ({ context }) => workflowIdOf(context) } },
  {
    word: 'checkout-path',
    spellings: {
      'checkout-path': ({ context }) => hash('sha256', JSON.stringify(context.directories.workspace)).slice(0, 8),
    },
  },
  { word: 'job', spellings: { job: ({ context }) => context.job } },
  { word: 'matrix', spellings: { matrix: ({ leg }) => leg.text } },
  {
    word: 'matrix',
    argument: 'node',
    whenEmpty: (name) => `the matrix leg has no ${quoted(name)}`,
    spellings: { 'matrix.': ({ leg }, [name = '']) => leg.values.get(name) ?? '' },
  },
  {
    word: 'build',
    volatile: true,
    spellings: { build: ({ context }) => context.build, '.Number': ({ context }) => context.buildNumber },
  },
  { word: 'repo', spellings: alike(['repo', '.Repo'], ({ context }) => context.repository.replace(/^[^/]*\//, '')) },
  { word: 'id', spellings: { id: ({ id }) => id } },
  {
    word: 'env',
    argument: 'NAME',
    hidden: true,
    whenEmpty: (name) => `the variable ${name} is unset or empty`,
    spellings: alike(['env', 'getenv', 'env.', '.Env.'], ({ context }, [name = '']) => {
      const value = context.env[name];
      return typeof value === 'string' ? value.trim() : '';
    }),
  },
  {
    word: 'date',
    argument: '%Y-%m',
    volatile: true,
    spellings: { date: ({ time }, [format = ''], refuse) => formatDate(format.replace(/^\+/, ''), time, refuse) },
  },
  { word: 'epoch', volatile: true, spellings: { epoch: ({ time }) => String(Math.floor(time / 1000)) } },
];

function refuseUnknown(word: string, refuse: Refuse): never {
  const words = definitions.flatMap(({ spellings }) => Object.keys(spellings)).filter((one) => !/^@|\.$/.test(one));
  const meant = nearest(word, words);
  const ours = new Set(definitions.map((definition) => definition.word).filter((one) => words.includes(one)));
  const remedy = meant ? `Did you mean "${meant}"?` : `Use one of ${[...ours].join(', ')}.`;
  return refuse(`has the unknown expression ${quoted(word)}. ${remedy}`);
}

export function resolveExpression(call: ParsedExpression, refuse: Refuse): Expression {
  // A spelling that ends in a dot has its argument attached: `env.NAME`.
  const [, stem, attached] = /^(env\.|\.Env\.|matrix\.)(.*)$/.exec(call.word) ?? [];
  const spelling = stem ?? call.word;
  const args = attached === undefined ? call.args : [attached, ...call.args];
  const found = definitions.find(({ spellings }) => Object.hasOwn(spellings, spelling));
  const { spellings, ...definition } = found ?? refuseUnknown(call.word, refuse);
  const { word, argument, takesSeveral } = definition;
  if (argument === undefined) {
    if (args.length > 0) refuse(`gives an argument to "${spelling}", which takes none. Write {{ ${spelling} }}.`);
  } else if (args.length === 0 || args.includes('') || (args.length > 1 && !takesSeveral)) {
    const example = formatExpression({ word, args: [argument] });
    refuse(`must give "${spelling}" ${takesSeveral ? 'a pattern' : 'one argument'}, as in {{ ${example} }}.`);
  }
  return { ...definition, args, evaluate: spellings[spelling] as Evaluate };
}

/** An expression in our own spelling. */
export function formatExpression({ word, args }: ParsedExpression): string {
  if (word === '@file') return `@file:${args[0]}@`;
  if (word === 'matrix') return [word, ...args].join('.');
  if (word === 'hashFiles') return `hashFiles(${args.map((arg) => `'${arg.replaceAll("'", "''")}'`).join(', ')})`;
  const shown = word === 'date' ? args.map((format) => format.replace(/^\+/, '')) : args;
  return [word, ...shown.map((arg) => (arg.includes('"') ? `'${arg}'` : `"${arg}"`))].join(' ');
}
