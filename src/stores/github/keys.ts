/** How an address is spelled on GitHub, whose lookups answer with a key and a URL, and nothing else. */
import { shortDigest } from '../../base/digest.ts';
import { formatName, parseName } from '../naming/names.ts';
import { pullScope, type Scope, scopeFor } from '../naming/scope.ts';
import type { Address } from '../store.ts';

/** Fills a version up to the 64 hex digits that GitHub's own client sends, and marks it as pitlane's in a listing. */
const versionMark = shortDigest('pitlane', 48);

export function gitHubVersion(version: string): string {
  return version + versionMark;
}

export function isOwnVersion(version: string): boolean {
  return version.length === 64 && version.endsWith(versionMark);
}

export function scopeOfRef(ref: string, origin: string, part: string): Scope | undefined {
  const pull = /^refs\/pull\/(\d+)\//.exec(ref)?.[1];
  if (pull) return pullScope(Number(pull), origin, part);
  // The API lists a tag's entries under refs/heads/refs/tags/.
  const tag = /^(?:refs\/heads\/)?refs\/tags\/(.+)$/s.exec(ref)?.[1];
  if (tag) return scopeFor('tag', tag, part);
  return ref.startsWith('refs/heads/') ? scopeFor('branch', ref.slice('refs/heads/'.length), part) : undefined;
}

export class GitHubKeys {
  /** What every key of the namespace starts with. */
  readonly prefix: string;

  constructor(namespace: string) {
    this.prefix = `pl${shortDigest(namespace, 6)}`;
  }

  /** The tag in a key shows which scope a match came from, and lets the next lookup leave that scope out. */
  withScopeTag({ kind, name, part }: Scope, text: string): string {
    return `${this.prefix}${shortDigest(`${kind}/${name}`, 8)}${part && `-${part}`}:${text}`;
  }

  of({ scope, name }: Address): string {
    return this.withScopeTag(scope, formatName(name));
  }

  /** Reads the address from a row of the REST API's listing. */
  parse(key: string, version: string, ref: string): Address | undefined {
    const [, prefix, part = '', text = ''] = /^(pl[0-9a-f]{6})[0-9a-f]{8}(?:-([^:]+))?:(.+)$/.exec(key) ?? [];
    const name = prefix === this.prefix && isOwnVersion(version) ? parseName(text) : undefined;
    const scope = name && scopeOfRef(ref, name.origin, part);
    return name && scope ? { scope, version: version.slice(0, 16), name } : undefined;
  }
}
