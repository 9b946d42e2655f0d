/**
 * The object keys for an address; docs/reference/format.md has the layout. Beside each entry there are two empty
 * objects: a pointer, which lists by age where entries list by key, and a marker, whose time is the entry's last use.
 */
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

  /** Pointers lie within the scope's folder, so that exactly those who may write an entry may write its pointer. */
  pointers(scope: Scope, version: string): string {
    return `${this.folder(scope, version)}recent/`;
  }

  pointer({ scope, version, name }: Address): string {
    return `${this.pointers(scope, version)}${name.generation}.${formatName(name)}`;
  }

  entryOfPointer(pointer: string): string {
    return pointer.replace(/recent\/[a-z0-9]+\.([^/]+)$/, '$1');
  }

  /** Markers lie outside the scopes, because every reader writes them. */
  markerOf(entry: string): string {
    return this.root + markers + entry.slice(this.root.length);
  }

  /** The entry that a pointer or a marker is about. Any other key comes back as it is. */
  subjectOf(key: string): string {
    const used = this.root + markers;
    return key.startsWith(used) ? this.root + key.slice(used.length) : this.entryOfPointer(key);
  }

  /** Gives undefined for a key that is not an entry's. */
  parse(key: string): Address | undefined {
    const slash = key.lastIndexOf('/');
    const parsed = key.startsWith(this.root) ? parseScopeFolder(key.slice(this.root.length, slash)) : undefined;
    const name = parsed && parseName(key.slice(slash + 1));
    return parsed && name && { ...parsed, name };
  }
}
