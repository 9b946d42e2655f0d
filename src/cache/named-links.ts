/**
 * A link that `path` names in full is followed. A hostile entry could use that to reach any folder, by creating such a
 * link for a later restore to write through. So a machine records the links that entries created, and follows none.
 */

import { readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { sha256 } from '../archive/format/digest.ts';
import type { Item } from '../archive/format/item.ts';
import { readLink } from '../archive/pack/scan.ts';
import { lazily } from '../base/concurrency.ts';
import type { Directories } from '../base/context.ts';
import { ignoreFsError } from '../base/errors.ts';
import { bytesFromName, onWindows, realPathOf } from '../base/raw-names.ts';
import type { Selection } from '../paths/selection.ts';
import { readSmallFile } from '../paths/small-file.ts';
import { kindOf, statIfExists } from '../paths/stat.ts';
import { writeState } from './local-state.ts';

const keptFor = 180 * 24 * 60 * 60 * 1000;
const maxRecordBytes = 1024 * 1024 * 1024;
/** As many links in a row as Linux follows. */
const maxHops = 40;

/** The second folder is for a user who cannot write the first. A forged record can only stop a link being followed. */
function recordFolders({ cache }: Directories): string[] {
  return [join(cache, 'links'), join(tmpdir(), `pitlane-links-${process.getuid?.() ?? 'user'}`)];
}

/**
 * A link is identified by its base name and its text, which stay the same however its path is spelled. Windows reads
 * back another text than was written, so there only the name is used.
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

/** The file or folder that a link leads to, which need not exist yet. `undefined` for a loop or a device. */
function targetOf(link: string): string | undefined {
  let path = link;
  for (let hop = 0; hop < maxHops; hop++) {
    const stats = statIfExists(path);
    if (!stats) return path;
    if (kindOf(stats) === 'other') return undefined;
    if (kindOf(stats) !== 'symlink') return realPathOf(path);
    path = resolve(realPathOf(dirname(path)), readLink(path));
  }
  return undefined;
}

/** The links that `selection` names in full and that are to be followed, each with its target. */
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
    // The link's target is saved under its own name, so the link can stay a link.
    if ([target, resolve(dirname(path), text)].some((inside) => selection.at(inside, true).selected)) return;
    const record = bytesFromName(recordOf(basename(path), text));
    if (!records().some((file) => file.includes(record))) links.set(path, target);
  };
  // An unreadable path is ignored here, because the restore or the save will fail on it too and report it.
  for (const path of selection.pathsNamedInFull()) ignoreFsError(() => consider(path));
  return links;
}
