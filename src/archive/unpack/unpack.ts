import { closeSync, ftruncateSync, openSync } from 'node:fs';
import { Semaphore, TaskGroup } from '../../base/concurrency.ts';
import { fsPath, readNames } from '../../base/raw-names.ts';
import type { Selection } from '../../paths/selection.ts';
import { type Archive, rereadIfDamaged } from '../format/archive.ts';
import type { Segment } from '../format/entry-index.ts';
import { RestoreConflict } from '../format/errors.ts';
import { countFiles, type Item } from '../format/item.ts';
import { segmentBytes, segmentItems } from '../format/limits.ts';
import { overlap, segmentsOf, type Tree } from '../format/tree.ts';
import type { HashOptions } from '../pack/hash-sources.ts';
import { snapshotAfterRestore } from '../snapshot/after-restore.ts';
import type { SnapshotComparison } from '../snapshot/comparison.ts';
import type { LocalSnapshot } from '../snapshot/snapshot.ts';
import { checkExisting } from './check-existing.ts';
import { Cleaner, type CleanResult } from './clean.ts';
import { type IsProtected, partToRestore } from './part-to-restore.ts';
import { type FileToWrite, makeStagingFolder, RestorePlan } from './restore-plan.ts';
import { resolveTargets, type Target } from './targets.ts';
import { type FileWrite, wholeFile, writeFiles, writeRows } from './unpack-segment.ts';

export interface UnpackOptions extends HashOptions {
  selection: Selection;
  comparison: Promise<SnapshotComparison | undefined>;
  /** How many ranges to fetch at once. */
  concurrency: number;
  /** Whether what is selected, and is not in the tree, is removed. */
  clean: boolean;
  /** Paths that are neither written nor removed, whatever the tree has there. */
  isProtected: IsProtected | undefined;
  /** Told of the symbolic links that are about to appear. */
  onLinks(links: Item[]): void;
  advance(files: number, bytes: number): void;
}

export interface UnpackResult {
  /** Files that were written; the others were right already. */
  filesWritten: number;
  /** The tree's items that were not restored, because they are protected or another cache owns them. */
  skipped: Item[];
  /** Set with `clean`. */
  cleaning: CleanResult | undefined;
  snapshot: LocalSnapshot;
}

interface Fetch {
  archive: Archive;
  segment: Segment;
  files: FileToWrite[];
}

/** Frames that are fetched, or on their way, and not yet unpacked. */
const bytesAhead = 48 * 1024 * 1024;

/** Restores a tree. Unless it succeeds, the target is left as it was, but for a folder that `clean` had to empty. */
export async function unpack(whole: Tree<Archive>, options: UnpackOptions): Promise<UnpackResult> {
  const { selection, isProtected } = options;
  const { tree, skipped, altered } = partToRestore(whole, selection, isProtected);
  const places = resolveTargets(tree.items, selection);
  const began = Date.now();
  const surveyed = await checkExisting(places, options, await options.comparison);
  const cleaner = options.clean ? new Cleaner(selection, places, isProtected) : undefined;
  for (const place of surveyed.inTheWay) refuseToDestroy(place, cleaner);
  const site = new RestorePlan(places);
  try {
    site.allot(surveyed);
    site.refuseCollisions();
    const all = countFiles(tree.items);
    const wanted = countFiles(site.files.map(({ item }) => item));
    if (wanted.files > segmentItems || wanted.bytes > segmentBytes) options.pool.start();
    options.advance(all.files - wanted.files, all.bytes - wanted.bytes);
    await writeContents(tree, site, options);
    site.makeOtherFolders();
    site.makeLinks();
    options.signal.throwIfAborted();

    options.onLinks(site.links.flatMap(({ item }) => (item?.kind === 'symlink' ? item : [])));
    for (const place of surveyed.inTheWay) cleaner?.empty(place);
    const committed = site.commit(surveyed);
    const cleaning = cleaner?.removeTheRest();
    site.finishFolders(cleaning !== undefined && cleaning.removed > 0);
    const leftAlone = [...skipped, ...altered];
    const snapshot = snapshotAfterRestore({ items: whole.items, leftAlone }, places, committed, began);
    return { filesWritten: wanted.files, skipped, cleaning, snapshot };
  } catch (error) {
    site.clear();
    throw error;
  }
}

/** For a folder that stands where the entry has a file or a link. */
function refuseToDestroy(place: Target, cleaner: Cleaner | undefined): void {
  if (readNames(place.path).length === 0) return;
  const clash = `it has a ${place.item?.kind === 'symlink' ? 'link' : 'file'} at ${place.path}, where a folder holds`;
  if (!cleaner) throw new RestoreConflict(`${clash} other files; remove that folder, or set "clean"`);
  const spared = cleaner.firstSparedIn(place);
  if (spared) throw new RestoreConflict(`${clash} ${spared}, which "clean" does not remove; move that away`);
}

async function writeContents(tree: Tree<Archive>, site: RestorePlan, options: UnpackOptions): Promise<void> {
  const { pool, advance } = options;
  const fetches = new Map<Segment, Fetch>();
  const empty: FileToWrite[] = [];
  const spanning: FileToWrite[] = [];
  for (const file of site.files) {
    const archive = tree.layerOf(file.item);
    const segments = segmentsOf(file.item, archive.index.segments);
    if (segments.length === 0) empty.push(file);
    if (segments.length > 1) spanning.push(file);
    for (const segment of segments) {
      const fetch = fetches.get(segment);
      if (fetch) fetch.files.push(file);
      else fetches.set(segment, { archive, segment, files: [file] });
    }
  }

  const crew = new TaskGroup(bytesAhead, options.signal);
  const link = new Semaphore(options.concurrency);
  for (const { stagedPath: staged, item, shelf } of spanning) {
    makeStagingFolder(shelf);
    makeSized(staged, item.size);
  }
  const unpackOne = ({ archive, segment, files }: Fetch): Promise<void> =>
    rereadIfDamaged(async (afresh) => {
      const frame = await link.use(() => archive.source.read(segment.offset, segment.length, afresh, crew.signal));
      const writes = files.map((file) => writeFor(file, segment));
      const { digest, rawLength } = segment;
      const folder = files[files.length >> 1]?.shelf.path;
      await pool.run(
        'unpack',
        { frame, digest, rawLength, rows: writeRows(writes) },
        crew.signal,
        writes.length > 1 ? folder : undefined,
      );
      const bytes = writes.reduce((sum, write) => sum + write.length, 0);
      advance(writes.filter((write) => write.offset <= 0).length, bytes);
    });

  for (const fetch of interleave([...fetches.values()], 2 * pool.size)) {
    await crew.add(() => unpackOne(fetch), fetch.segment.length + fetch.files.length * 256);
  }
  await crew.finish();

  writeFiles(
    empty.map((file) => writeFor(file, { position: file.item.position, rawLength: 0 })),
    new Uint8Array(),
  );
  advance(empty.length, 0);
  for (const { stagedPath: staged, item } of spanning) site.setAttributes(staged, item);
}

function makeSized(path: string, size: number): void {
  const descriptor = openSync(fsPath(path), 'wx', 0o600);
  try {
    ftruncateSync(descriptor, size);
  } finally {
    closeSync(descriptor);
  }
}

/** Also makes the file's folder. */
function writeFor(
  { item, stagedPath: staged, shelf }: FileToWrite,
  segment: Pick<Segment, 'position' | 'rawLength'>,
): FileWrite {
  const { start, length, offset } = overlap(item, segment);
  const { mode } = item;
  const { staging } = shelf;
  makeStagingFolder(shelf);
  return {
    path: staged,
    start,
    length,
    offset: length === item.size ? wholeFile : offset,
    mode,
    time: staging.timeToSet(item),
    chmod: staging.needsChmod(mode),
  };
}

/** Deals from several stretches of the stream in turn: neighbours tend to fill the same folder. */
function interleave<T>(list: readonly T[], stretches: number): T[] {
  const length = Math.ceil(list.length / stretches);
  return Array.from(
    { length: length * stretches },
    (_, at) => list[(at % stretches) * length + Math.floor(at / stretches)],
  ).filter((element) => element !== undefined);
}
