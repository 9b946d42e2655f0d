/** How an address is spelled in a bucket. docs/format.md has the layout. */
import { folderNameFor } from '../naming/escape.ts';
import { formatName, parseName } from '../naming/names.ts';
import { parseScopeFolder, type Scope, scopeFolder } from '../naming/scope.ts';
import type { Address } from '../store.ts';

const markers = 'used/';

export class S3Keys {
  /** What every key of the namespace starts with. */
  readonly root: string;

  constructor(prefix: string, namespace: string) {
    this.root = `${prefix}${folderNameFor(namespace)}/`;
  }

  folder(scope: Scope, version: string): string {
    return `${this.root}${scopeFolder(scope, version)}/`;
  }

  entry({ scope, version, name }: Address): string {
    return this.folder(scope, version) + formatName(name);
  }

  /** Within the scope, so that whoever may write an entry may write its pointer, and nobody else. */
  pointers(scope: Scope, version: string): string {
    return `${this.folder(scope, version)}recent/`;
  }

  /** An empty object that lists by age, where entries list by key. */
  pointer({ scope, version, name }: Address): string {
    return `${this.pointers(scope, version)}${name.generation}.${formatName(name)}`;
  }

  entryOfPointer(pointer: string): string {
    return pointer.replace(/recent\/[a-z0-9]+\.([^/]+)$/, '$1');
  }

  /** An empty object whose time is the entry's last use. It lies outside the scopes, since every reader writes it. */
  markerOf(entry: string): string {
    return this.root + markers + entry.slice(this.root.length);
  }

  /** The entry that a pointer or a marker is about. Any other key comes back as it is. */
  subjectOf(key: string): string {
    const used = this.root + markers;
    return key.startsWith(used) ? this.root + key.slice(used.length) : this.entryOfPointer(key);
  }

  /** Gives nothing for a key that is no entry's. */
  parse(key: string): Address | undefined {
    const slash = key.lastIndexOf('/');
    const place = key.startsWith(this.root) ? parseScopeFolder(key.slice(this.root.length, slash)) : undefined;
    const name = place && parseName(key.slice(slash + 1));
    return place && name && { ...place, name };
  }
}
