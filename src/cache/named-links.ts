/**
 * A link that `path` names outright stands for what it leads to. An entry could use that to reach any folder, by making
 * such a link for a later restore to write through. So a machine remembers the links that entries made on it.
 */
import { readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { sha256 } from '../archive/format/digest.ts';
import type { Item } from '../archive/format/item.ts';
import { readLink } from '../archive/pack/scan.ts';
import { ignoreFsError } from '../archive/unpack/staging.ts';
import { lazily } from '../base/concurrency.ts';
import type { Directories } from '../base/context.ts';
import { bytesFromName, onWindows, realPathOf } from '../base/raw-names.ts';
import type { Selection } from '../paths/selection.ts';
import { readSmallFile } from '../paths/small-file.ts';
import { kindOf, statIfExists } from '../paths/walk.ts';
import { writeState } from './local-state.ts';

const keptFor = 180 * 24 * 60 * 60 * 1000;
const maxRecordBytes = 1024 * 1024 * 1024;
/** As many links in a row as Linux follows. */
const maxHops = 40;

/** The second serves a user who cannot write the first. A record only ever keeps a link from being followed. */
function recordFolders({ cache }: Directories): string[] {
  return [join(cache, 'links'), join(tmpdir(), `pitlane-links-${process.getuid?.() ?? 'user'}`)];
}

/**
 * A link is known by its own name and its text, which stay the same however the way to it is spelled. Windows gives
 * back another text than it was given, so there the name has to do.
 */
function recordOf(name: string, text: string): string {
  return onWindows ? `\0${name.toLowerCase()}/\0` : `\0${name}/${text}\0`;
}

export function rememberLinks(links: readonly Item[], directories: Directories): void {
  if (links.length === 0) return;
  const records = bytesFromName(links.map(({ name, link }) => recordOf(posix.basename(name), link)).join(''));
  const name = sha256(records).slice(0, 32);
  for (const folder of recordFolders(directories)) {
    if (writeState(join(folder, name), [records], keptFor)) return;
  }
}

function readRecords(directories: Directories): Buffer[] {
  const records: Buffer[] = [];
  for (const folder of recordFolders(directories)) {
    ignoreFsError(() => {
      for (const name of readdirSync(folder)) {
        const bytes = readSmallFile(join(folder, name), maxRecordBytes);
        if (bytes) records.push(bytes);
      }
    });
  }
  return records;
}

/** The file or folder that a link leads to, which need not exist yet. Nothing for a loop or a device. */
function targetOf(link: string): string | undefined {
  let path = link;
  for (let hop = 0; hop < maxHops; hop++) {
    const stats = statIfExists(path);
    if (!stats) return path;
    if (kindOf(stats) !== 'symlink') return kindOf(stats) === 'other' ? undefined : realPathOf(path);
    path = resolve(realPathOf(dirname(path)), readLink(path));
  }
  return undefined;
}

/** The links that `selection` names outright and that are to be followed, each with its target. */
export function linksToFollow(selection: Selection, directories: Directories): Map<string, string> {
  const links = new Map<string, string>();
  const records = lazily(() => readRecords(directories));
  const consider = (path: string): void => {
    const stats = statIfExists(path);
    if (!stats || kindOf(stats) !== 'symlink') return;
    const { selected, anchorOrAbove: anchoring } = selection.at(path, true);
    const target = targetOf(path);
    if (!selected || anchoring || target === undefined) return;
    const text = readLink(path);
    // What it leads to is saved under its own name, so the link can stay a link.
    if ([target, resolve(dirname(path), text)].some((inside) => selection.at(inside, true).selected)) return;
    const record = bytesFromName(recordOf(basename(path), text));
    if (!records().some((file) => file.includes(record))) links.set(path, target);
  };
  // What cannot be looked at here is reported by the restore or the save, which fail on it too.
  for (const path of selection.pathsNamedInFull()) ignoreFsError(() => consider(path));
  return links;
}
