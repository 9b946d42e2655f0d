/**
 * Windows has links to files, links to folders, and junctions, whose target is absolute. An entry has only a link's
 * text. These decisions touch no disk, so that they can be tested on any system.
 */
import { win32 } from 'node:path';

const { basename, dirname, extname, isAbsolute, join, relative, resolve } = win32;

export type LinkKind = 'file' | 'dir';

/** What is known of a path: its kind, or the text of the link that it is. */
export type LookUp = (path: string) => LinkKind | { link: string } | undefined;

const maxHops = 63;

function isInside(folder: string, path: string): boolean {
  return !/^\.\.(\\|$)/.test(relative(folder, path)) && !isAbsolute(relative(folder, path));
}

/** The absolute path that a link at `path` leads to. */
export function resolveLink(text: string, path: string): string {
  return resolve(dirname(path), text);
}

/** A junction within the workspace is stored as a relative link, so that it works in a checkout at another path. */
export function textToStore(text: string, path: string, workspace: string): string {
  const target = resolveLink(text, path);
  if (!isAbsolute(text)) return text.replaceAll('\\', '/');
  if (!isInside(workspace, path) || !isInside(workspace, target)) return text;
  return relative(dirname(path), target).replaceAll('\\', '/') || '.';
}

export function leadToSamePath(text: string, other: string, path: string): boolean {
  return relative(resolveLink(text, path), resolveLink(other, path)) === '';
}

/** Replaces the first link in the path with what it leads to. Returns nothing if the path has no link. */
function throughFirstLink(path: string, lookUp: LookUp): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  const above = throughFirstLink(folder, lookUp);
  if (above !== undefined) return join(above, basename(path));
  const found = lookUp(path);
  return typeof found === 'object' ? resolveLink(found.link, path) : undefined;
}

/** `path` is where the link will end up. If it leads to nothing yet, the kind is guessed from the name. */
export function kindOfLink(text: string, path: string, lookUp: LookUp): LinkKind {
  let target = resolveLink(text, path);
  for (let hop = 0; hop < maxHops; hop++) {
    const next = throughFirstLink(target, lookUp);
    if (next === undefined) break;
    target = next;
  }
  const found = lookUp(target);
  if (typeof found === 'string') return found;
  return extname(target) === '' ? 'dir' : 'file';
}
