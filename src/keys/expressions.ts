/** Every `{{ … }}` expression of a template. A new one goes into `definitions` and into docs/reference/keys.md. */
import type { Context } from '../base/context.ts';
import { shortDigest } from '../base/digest.ts';
import { nearest, quoted } from '../options/nearest.ts';
import type { Refuse } from '../options/option.ts';
import type { Checksum } from './checksum.ts';
import { formatDate } from './date.ts';
import type { MatrixLeg } from './matrix.ts';
import type { ParsedExpression } from './syntax.ts';

/** Everything that the value of an expression may depend on, besides files. */
export interface TemplateInputs {
  context: Context;
  id: string;
  leg: MatrixLeg;
  /** The clock is read once, so that a key and its fallbacks agree at midnight. */
  time: number;
  signal?: AbortSignal | undefined;
}

type Evaluate = (inputs: TemplateInputs, args: string[], refuse: Refuse) => string | Promise<string | Checksum>;

interface Definition {
  /** pitlane's own spelling, which messages and reports use. */
  word: string;
  /** An example of its one argument. Absent if it takes none. */
  argument?: string;
  takesSeveral?: boolean;
  /** The value changes as the project moves on, so keys that differ only here are of one family. */
  volatile?: boolean;
  /** The argument names files, so it means other files in another folder of the clone. */
  readsFiles?: boolean;
  /** The value is a variable's, and reports show `$NAME` in its place. */
  isVariable?: boolean;
  /** Says why the value is empty, where that looks like a mistake. */
  whenEmpty?: (argument: string) => string;
  /** Ours and other cache tools' spellings. Each gives the value that its own tool would: `x64`, `amd64` or `X64`. */
  spellings: Record<string, Evaluate>;
}

/** A parsed expression together with its definition, ready to be evaluated. */
export interface Expression extends Omit<Definition, 'spellings'> {
  args: string[];
  evaluate: Evaluate;
}

/** Identifies the run's workflow or pipeline. Two workflows can have the same name, but not the same file. */
export function workflowIdOf({ workflowFile, workflow }: Context): string {
  return workflowFile ?? workflow;
}

const synonyms = (words: string[], evaluate: Evaluate): Record<string, Evaluate> =>
  Object.fromEntries(words.map((word) => [word, evaluate]));

function translated(field: 'os' | 'arch', names: Record<string, string>): Evaluate {
  return ({ context }) => names[context[field]] ?? context[field];
}

const pathDigest = (path: string): string => shortDigest(JSON.stringify(path), 8);

/** checksum.ts is imported on demand, so that a key without files never loads the glob matcher. */
function fileDigest(word: 'checksum' | 'hashFiles', argument: string): Definition {
  const evaluate: Evaluate = async ({ context, signal }, args) =>
    (await import('./checksum.ts'))[word](args, context.directories, signal);
  return { word, argument, takesSeveral: true, volatile: true, readsFiles: true, spellings: { [word]: evaluate } };
}

const definitions: Definition[] = [
  fileDigest('checksum', 'package-lock.json'),
  fileDigest('hashFiles', '**/package-lock.json'),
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
      os: translated('os', { darwin: 'macos', win32: 'windows' }),
      ...synonyms(['.OS', 'agent.os'], translated('os', { win32: 'windows', sunos: 'solaris' })),
      'runner.os': translated('os', { linux: 'Linux', darwin: 'macOS', win32: 'Windows' }),
    },
  },
  {
    word: 'arch',
    spellings: {
      arch: ({ context }) => context.arch,
      ...synonyms(['.Arch', 'agent.arch'], translated('arch', { x64: 'amd64', ia32: '386' })),
      'runner.arch': translated('arch', { x64: 'X64', ia32: 'X86', arm: 'ARM', arm64: 'ARM64' }),
    },
  },
  {
    word: 'branch',
    spellings: {
      ...synonyms(['branch', '.Branch'], ({ context }) => context.branch),
      'git.branch': ({ context }) => context.branch.replaceAll('/', '_'),
    },
  },
  {
    word: 'commit',
    volatile: true,
    whenEmpty: () => 'this run has no commit',
    spellings: synonyms(['commit', '.CommitHash', '.Revision', 'git.commit'], ({ context }) => context.commit),
  },
  { word: 'workflow', spellings: synonyms(['workflow', '.Workflow'], ({ context }) => context.workflow) },
  { word: 'workflow-file', spellings: { 'workflow-file': ({ context }) => workflowIdOf(context) } },
  { word: 'checkout-path', spellings: { 'checkout-path': ({ context }) => pathDigest(context.directories.workspace) } },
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
  { word: 'repo', spellings: synonyms(['repo', '.Repo'], ({ context }) => context.repository.replace(/^[^/]*\//, '')) },
  { word: 'id', spellings: { id: ({ id }) => id } },
  {
    word: 'env',
    argument: 'NAME',
    isVariable: true,
    whenEmpty: (name) => `the variable ${name} is unset or empty`,
    spellings: synonyms(['env', 'getenv', 'env.', '.Env.'], ({ context }, [name = '']) => {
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

/** Looks a parsed expression up in `definitions`, and checks its arguments. */
export function resolveExpression(parsed: ParsedExpression, refuse: Refuse): Expression {
  // A spelling that ends in a dot has its argument attached: `env.NAME`.
  const [, stem, attached] = /^(env\.|\.Env\.|matrix\.)(.*)$/.exec(parsed.word) ?? [];
  const spelling = stem ?? parsed.word;
  const args = attached === undefined ? parsed.args : [attached, ...parsed.args];
  const found = definitions.find(({ spellings }) => Object.hasOwn(spellings, spelling));
  const { spellings, ...definition } = found ?? refuseUnknown(parsed.word, refuse);
  const { word, argument, takesSeveral } = definition;
  if (argument === undefined) {
    if (args.length > 0) refuse(`gives an argument to "${spelling}", which takes none. Write {{ ${spelling} }}.`);
  } else if (args.length === 0 || args.includes('') || (args.length > 1 && !takesSeveral)) {
    const example = formatExpression({ word, args: [argument] });
    refuse(`must give "${spelling}" ${takesSeveral ? 'a pattern' : 'one argument'}, as in {{ ${example} }}.`);
  }
  return { ...definition, args, evaluate: spellings[spelling] as Evaluate };
}

/** Writes an expression as it would stand between `{{` and `}}`, in pitlane's own spelling. */
export function formatExpression({ word, args }: ParsedExpression): string {
  if (word === '@file') return `@file:${args[0]}@`;
  if (word === 'matrix') return [word, ...args].join('.');
  if (word === 'hashFiles') return `hashFiles(${args.map((arg) => `'${arg.replaceAll("'", "''")}'`).join(', ')})`;
  const shown = word === 'date' ? args.map((format) => format.replace(/^\+/, '')) : args;
  return [word, ...shown.map((arg) => (arg.includes('"') ? `'${arg}'` : `"${arg}"`))].join(' ');
}
