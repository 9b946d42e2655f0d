import type { Context } from '../../base/context.ts';
import { shortDigest } from '../../base/digest.ts';
import { fitForFolder, folderNameFor, unescapeText } from './escape.ts';

const scopeKinds = ['branch', 'pull', 'tag', 'repository'] as const;

/** Who wrote an entry, and so who may read it. */
export interface Scope {
  kind: (typeof scopeKinds)[number];
  /** The branch or tag; `all` for the repository; for a pull request, its number, a dot and its repository's origin. */
  name: string;
  /** Narrows it to one workflow or one build: `workflow-` and a digest, or `build-` and its id. Else empty. */
  part: string;
}

export function scopeFor(kind: Scope['kind'], name: string, part = ''): Scope {
  return { kind, name: fitForFolder(name), part };
}

/** The origin is in the name because repositories that share a namespace each have their own pull request 12. */
export function pullScope(number: number, origin: string, part = ''): Scope {
  return scopeFor('pull', `${number}.${origin}`, part);
}

/** A short digest that tells apart the repositories which share a namespace. */
export function originOf({ repository }: Pick<Context, 'repository'>): string {
  return shortDigest(repository, 6);
}

/** The scope of the run's branch, tag or pull request as a whole. */
export function refScope(context: Context, part = ''): Scope {
  const { pullRequest, tag, branch } = context;
  if (pullRequest) return pullScope(pullRequest.number, originOf(context), part);
  return tag === undefined ? scopeFor('branch', branch || context.defaultBranch, part) : scopeFor('tag', tag, part);
}

/** The id of the one build that a scope belongs to, if it does. */
export function buildIdOf({ part }: Scope): string | undefined {
  return part.startsWith('build-') ? part.slice('build-'.length) : undefined;
}

export function pullNumberOf(scope: Scope): number {
  return Number.parseInt(scope.name, 10);
}

/** A string that is equal for two scopes exactly if they are the same. */
export function scopeId({ kind, name, part }: Scope): string {
  return `${kind}/${folderNameFor(name)}/${part}`;
}

export function sameScope(a: Scope, b: Scope): boolean {
  return a.kind === b.kind && a.name === b.name && a.part === b.part;
}

export function describeScope(scope: Scope): string {
  const { kind, name, part } = scope;
  const whole = {
    branch: `branch ${name}`,
    tag: `tag ${name}`,
    pull: `pull request ${pullNumberOf(scope)}`,
    repository: 'the repository',
  };
  return part === '' ? whole[kind] : `${whole[kind]}, ${part.replace('-', ' ')}`;
}

/** The fields by which a report names a scope. */
export function reportScope(scope: Scope): { scope: string; branch?: string } {
  const isWholeBranch = scope.kind === 'branch' && scope.part === '';
  return { scope: describeScope(scope), ...(isWholeBranch && { branch: scope.name }) };
}

/** Where a directory or a bucket keeps a scope's entries of one version, below the namespace. */
export function scopeFolder({ kind, name, part }: Scope, version: string): string {
  return `${kind}/${folderNameFor(name)}/${version}${part && `.${part}`}`;
}

export function parseScopeFolder(folder: string): { scope: Scope; version: string } | undefined {
  const [, kindName, name, version, part = ''] = /^(\w+)\/([^/]+)\/([0-9a-f]{16})(?:\.([^/]+))?$/.exec(folder) ?? [];
  const kind = scopeKinds.find((candidate) => candidate === kindName);
  if (!kind || !name || !version) return undefined;
  const scope = { kind, name: unescapeText(name), part };
  return scopeFolder(scope, version) === folder ? { scope, version } : undefined;
}
