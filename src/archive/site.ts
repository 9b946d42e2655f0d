/** The disk's side of one restore: where each item is built, and all that is done there besides writing files' bytes. */
import fs from 'node:fs';
import { codeOf } from '../errors.ts';
import { onWindows } from '../paths/patterns.ts';
import { raw } from '../paths/raw-names.ts';
import { formatBytes } from '../report/units.ts';
import { commit, type Move } from './commit.ts';
import type { Item } from './item.ts';
import type { Place, Shelf } from './layout.ts';
import { attempt, Staging } from './staging.ts';
import { needsTouch, type Survey } from './survey.ts';
import { settableTime, utimesArgument } from './time.ts';

/** A file that has to be written. */
export type Wanted = Place & { item: Item; shelf: Shelf };

export interface Committed {
  /** The file system's time, in microseconds, when the files were complete and still out of anyone else's reach. */
  clock: number;
  /** Whether the folders that were made hold nothing but the entry's items. */
  whole: boolean;
}

const blockBytes = 4096;

export class Site {
  readonly files: Wanted[] = [];
  private readonly places: readonly Place[];
  private readonly stagings = new Map<Place, Staging>();
  private readonly moves: Move[] = [];
  private readonly shelves: Shelf[] = [];
  private readonly links: Place[] = [];
  private committed = false;

  constructor(places: readonly Place[]) {
    this.places = places;
  }

  /** Gives every item that cannot stay a place in a staging folder, and checks that there is room. */
  allot({ mounts }: Survey): void {
    const shelves = new Map<Place, Shelf>();
    const needs = new Map<Staging, number>();
    for (const place of this.places) {
      const { parent, item, isFolder } = place;
      if (place.kept || !parent || (!item && !parent.shelf)) continue;
      let shelf = shelves.get(parent);
      if (!shelf) {
        // One for each folder that stays, so that threads do not queue for a single one.
        const staging = this.stagingFor(parent, mounts);
        shelf = { path: staging.newName(), staging, mode: 0o700, above: undefined, made: false };
        shelves.set(parent, shelf);
      }
      const { staging } = shelf;
      place.shelf = shelf;
      if (!parent.shelf) this.moves.push({ place, staging });
      if (isFolder) {
        const own = { path: place.staged, staging, mode: (item?.mode ?? 0o777) | 0o700, above: shelf, made: false };
        shelves.set(place, own);
        this.shelves.push(own);
      } else if (item?.kind === 'file') this.files.push(place as Wanted);
      else this.links.push(place);
      const blocks = isFolder ? 1 : Math.ceil(((item?.size ?? 0) - (item?.holes ?? 0)) / blockBytes);
      needs.set(staging, (needs.get(staging) ?? 0) + blocks * blockBytes);
    }
    for (const [host, staging] of this.stagings) {
      const [need, free] = [needs.get(staging) ?? 0, staging.freeBytes()];
      if (need <= free) continue;
      throw new Error(`it needs ${formatBytes(need)} in ${host.path}, where ${formatBytes(free)} is free`);
    }
  }

  /** Those that no file needed. */
  makeOtherFolders(): void {
    for (const shelf of this.shelves) makeShelf(shelf);
    for (const { shelf } of this.links) makeShelf(shelf);
  }

  /** Links come after every file, so that nothing can be written through one. */
  makeLinks(): void {
    for (const { original, staged } of this.links) {
      if (!original) continue;
      const from = raw(original.kept ? original.path : original.staged);
      try {
        fs.linkSync(from, raw(staged));
      } catch (error) {
        // The two names lie on different file systems here, or on one without hard links.
        if (!['EXDEV', 'EPERM', 'EMLINK', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
        fs.copyFileSync(from, raw(staged), fs.constants.COPYFILE_EXCL);
        this.setAttributes(staged, original.item as Item);
      }
    }
    for (const { item, staged } of this.links) {
      if (item?.kind !== 'symlink') continue;
      makeSymlink(item.link, staged);
      this.setAttributes(staged, item);
    }
  }

  setAttributes(path: string, item: Item, chmod = true): void {
    const time = this.anyStaging?.timeToSet(item) ?? settableTime(item, true);
    fs.lutimesSync(raw(path), Date.now() / 1000, utimesArgument(time));
    if (chmod && item.kind !== 'symlink') fs.chmodSync(raw(path), item.mode);
  }

  commit({ mounts }: Survey): Committed {
    const stale = this.places.filter(({ kept, item, present, original }) => {
      return kept && item && present && !original && needsTouch(item, present);
    });
    const first = stale[0];
    if (first && !this.anyStaging)
      attempt(() => this.stagingFor(first.isFolder ? first : (first.parent as Place), mounts));
    const clock = Math.min(...[...this.stagings.values()].map((staging) => staging.clock()));
    const whole = commit(this.moves);
    this.committed = true;
    for (const { path, item, isFolder } of stale) {
      if (!isFolder) attempt(() => this.setAttributes(path, item as Item));
    }
    this.clear();

    // Last and deepest first: adding a name changes a folder's time, and a read-only folder takes none.
    const touched = new Set([...stale, ...this.stagings.keys(), ...this.moves.map(({ place }) => place.parent)]);
    for (const place of this.places.toReversed()) {
      const { isFolder, item, kept } = place;
      if (!isFolder || !item || (kept && !touched.has(place))) continue;
      const chmod = kept || (item.mode & 0o700) !== 0o700 || this.anyStaging?.needsChmod(item.mode);
      attempt(() => this.setAttributes(place.path, item, chmod));
    }
    return { clock, whole };
  }

  clear(): void {
    for (const staging of this.stagings.values()) staging.remove(!this.committed);
  }

  private get anyStaging(): Staging | undefined {
    return this.stagings.values().next().value;
  }

  /** In the nearest folder that the user named, as the next restore looks there for leftovers, or at a mount point. */
  private stagingFor(folder: Place, mounts: Survey['mounts']): Staging {
    let host = folder;
    while (host.parent && !(host.kept && (host.match.named || mounts.has(host)))) {
      host = host.parent;
    }
    const staging = this.stagings.get(host) ?? new Staging(host.path);
    this.stagings.set(host, staging);
    return staging;
  }
}

/** Folders are made as the first file of each comes up, so that threads need not wait for them all. */
export function makeShelf(shelf: Shelf | undefined): void {
  if (!shelf || shelf.made) return;
  makeShelf(shelf.above);
  fs.mkdirSync(raw(shelf.path), shelf.mode);
  shelf.made = true;
}

function makeSymlink(text: string, path: string): void {
  try {
    fs.symlinkSync(raw(text), raw(path));
  } catch (error) {
    // Without the privilege for symbolic links, Windows still allows a junction, which is what pnpm makes there.
    if (!onWindows || codeOf(error) !== 'EPERM') throw error;
    fs.symlinkSync(text, path, 'junction');
  }
}
