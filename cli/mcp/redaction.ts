/** Keeps secrets out of answers. They go to a model, which anyone who can push may trick into asking for some. */
import { realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Environment } from '../../src/base/context.ts';
import { ConfigurationError } from '../../src/base/errors.ts';
import type { Expression } from '../../src/keys/expressions.ts';
import { compileTemplate } from '../../src/keys/template.ts';
import { isWithin } from '../../src/paths/patterns.ts';
import type { KeyPart } from '../../src/report/report.ts';
import { Secrets, secretsIn } from '../../src/report/secrets.ts';

function leavesWorkspace(pattern: string): boolean {
  const path = pattern.replace(/^[!\s]+/, '');
  return path.startsWith('~') || isAbsolute(path) || path.split(/[\\/]/).includes('..');
}

function privateReadOf({ word, isVariable, readsFiles, args }: Expression): string | undefined {
  if (isVariable) return 'a variable';
  if (word === '@file') return "a file's text";
  // The answer for a checksum names its files, and a short secret can be guessed from its digest.
  if (readsFiles && args.flatMap((arg) => arg.split('\n')).some(leavesWorkspace)) return 'files outside the project';
  return undefined;
}

/** An answer holds the expanded templates, so a template must not read the server's variables or private files. */
export function refusePrivateReads(option: string, templates: readonly string[]): void {
  for (const piece of templates.flatMap((template) => compileTemplate(template, option).pieces)) {
    const what = typeof piece !== 'string' && privateReadOf(piece);
    if (what)
      throw new ConfigurationError(`"${option}" reads ${what}, which this server does not do. Write its value out.`);
  }
}

/** A pattern that stays in the project can still lead out of it through a link, which shows only once it has been read. */
export function refuseLinkedReads(keyParts: readonly KeyPart[], workspace: string): void {
  const names = keyParts.flatMap(({ files = [] }) => files.map(({ name }) => name));
  if (names.every((name) => isWithin(realpathSync(workspace), realpathSync(resolve(workspace, name))))) return;
  throw new ConfigurationError(
    '"key" reads files outside the project, which this server does not do. Write its value out.',
  );
}

const longestText = 2000;
const longestList = 200;

/** A JSON replacer that shortens what paging does not: long texts, and long lists within an item. */
function clipped(_field: string, value: unknown): unknown {
  if (typeof value === 'string' && value.length > longestText) return `${value.slice(0, longestText)}…`;
  if (!Array.isArray(value) || value.length <= longestList) return value;
  return [...value.slice(0, longestList), `and ${value.length - longestList} more`];
}

const secretVariables = [
  'GITHUB_TOKEN',
  'GH_TOKEN',
  'BUILDKITE_API_TOKEN',
  'BUILDKITE_AGENT_ACCESS_TOKEN',
  'PITLANE_SLACK_WEBHOOK',
];

/** Every answer and every error leaves the server through this. */
export class Redactor {
  private readonly secrets = new Secrets();

  constructor(env: Environment, token: string | undefined) {
    const known = [...secretsIn(env), ...secretVariables.map((name) => env[name]), token];
    for (const secret of known) if (secret) this.addSecret(secret);
  }

  readonly addSecret = (secret: string): void => void this.secrets.add(secret);

  answerText(answer: object): string {
    return JSON.stringify(this.secrets.hideIn(answer), clipped);
  }

  errorText(reason: string): string {
    return this.secrets.hide(reason).slice(0, longestText);
  }
}
