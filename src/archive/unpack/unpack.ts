import { closeSync, ftruncateSync, openSync, renameSync, unlinkSync } from 'node:fs';
import { Semaphore, TaskGroup } from '../../base/concurrency.ts';
import { transferBytes } from '../../base/machine.ts';
import { fsPath, readNames } from '../../base/raw-names.ts';
import type { Selection } from '../../paths/selection.ts';
import { type Archive, rereadIfDamaged } from '../format/archive.ts';
import type { Segment } from '../format/entry-index.ts';
import { RestoreConflict } from '../format/errors.ts';
import { countFiles, type Item, isPatched } from '../format/item.ts';
import { segmentBytes, segmentItems } from '../format/limits.ts';
import { type Overlap, overlap, partsOf, type SegmentRange, segmentsOf, type Tree } from '../format/tree.ts';
import type { HashOptions } from '../pack/hash-files.ts';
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
  /** Called with the symbolic links that are about to appear. */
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

type StagedFile = Pick<FileToWrite, 'item' | 'stagedPath' | 'stagingFolder'>;

interface SegmentToUnpack {
  archive: Archive;
  segment: Segment;
  files: FileToWrite[];
  /** The ranges of the segment that go to patched files. */
  parts: { file: StagedFile; part: Overlap }[];
}

/** The limit on frames that are fetched, or being fetched, and not yet unpacked: five of the largest. */
const bytesAhead = 41 * 1024 * 1024;

/** Restores a tree. A failure leaves the disk as it was, except for a folder that `clean` had to empty. */
export async function unpack(whole: Tree<Archive>, options: UnpackOptions): Promise<UnpackResult> {
  const { selection, isProtected } = options;
  const { tree, skipped, altered } = partToRestore(whole, selection, isProtected);
  const targets = resolveTargets(tree.items, selection);
  const began = Date.now();
  const existingFolders = await checkExisting(targets, options, await options.comparison);
  const cleaner = options.clean ? new Cleaner(selection, targets, isProtected) : undefined;
  for (const target of existingFolders.inTheWay) refuseToDestroy(target, cleaner);
  const plan = new RestorePlan(targets, existingFolders, options.pool.kernel);
  try {
    plan.assignStagingFolders();
    plan.refuseCollisions();
    const all = countFiles(tree.items);
    const toWrite = countFiles(plan.files.map(({ item }) => item));
    if (toWrite.files > segmentItems || toWrite.bytes > segmentBytes) options.pool.start();
    options.advance(all.files - toWrite.files, all.bytes - toWrite.bytes);
    await writeContents(tree, plan, options);
    plan.makeRemainingFolders();
    plan.makeLinks();
    options.signal.throwIfAborted();

    options.onLinks(plan.links.flatMap(({ item }) => (item?.kind === 'symlink' ? item : [])));
    for (const target of existingFolders.inTheWay) cleaner?.empty(target);
    const committed = plan.commit();
    const cleaning = cleaner?.removeTheRest();
    plan.finishFolders(cleaning !== undefined && cleaning.removed > 0);
    const leftAlone = [...skipped, ...altered];
    const snapshot = snapshotAfterRestore({ items: whole.items, leftAlone }, targets, committed, began);
    return { filesWritten: toWrite.files, skipped, cleaning, snapshot };
  } catch (error) {
    plan.removeStaging();
    throw error;
  }
}

/** Throws if a folder stands where the entry has a file or a link, and holds something that may not be removed. */
function refuseToDestroy(target: Target, cleaner: Cleaner | undefined): void {
  if (readNames(target.path).length === 0) return;
  const kind = target.item?.kind === 'symlink' ? 'link' : 'file';
  const conflict = `it has a ${kind} at ${target.path}, where a folder holds`;
  if (!cleaner) throw new RestoreConflict(`${conflict} other files; remove that folder, or set "clean"`);
  const remaining = cleaner.firstRemainingIn(target);
  if (remaining) throw new RestoreConflict(`${conflict} ${remaining}, which "clean" does not remove; move that away`);
}

/** A `spanning` file is made beforehand, as several writes fill it. An `empty` one needs no segment. */
function sortBySegment(tree: Tree<Archive>, files: readonly FileToWrite[]) {
  const jobs = new Map<Segment, SegmentToUnpack>();
  const jobFor = (archive: Archive, segment: Segment): SegmentToUnpack => {
    if (!jobs.has(segment)) jobs.set(segment, { archive, segment, files: [], parts: [] });
    return jobs.get(segment) as SegmentToUnpack;
  };
  const empty: FileToWrite[] = [];
  const spanning: StagedFile[] = [];
  const patched: { file: FileToWrite; builtAt: string }[] = [];
  for (const file of files) {
    const archive = tree.layerOf(file.item);
    if (isPatched(file.item)) {
      // Each write names its file, so a long name and many extents would fill the memory. This name is short.
      const { item, stagingFolder } = file;
      const draft = { item, stagingFolder, stagedPath: stagingFolder.area.newName() };
      spanning.push(draft);
      patched.push({ file, builtAt: draft.stagedPath });
      for (const part of partsOf(item, archive)) jobFor(part.layer, part.segment).parts.push({ file: draft, part });
      continue;
    }
    const segments = segmentsOf(file.item, archive.index.segments);
    if (segments.length === 0) empty.push(file);
    if (segments.length > 1) spanning.push(file);
    for (const segment of segments) jobFor(archive, segment).files.push(file);
  }
  return { jobs: [...jobs.values()], empty, spanning, patched };
}

async function writeContents(tree: Tree<Archive>, plan: RestorePlan, options: UnpackOptions): Promise<void> {
  const { pool, advance } = options;
  const { truncatesTimes } = plan;
  const { jobs, empty, spanning, patched } = sortBySegment(tree, plan.files);

  const window = Math.min(bytesAhead, transferBytes());
  // Small frames count for more, as it gains nothing to fetch further ahead than keeps the link and the threads busy.
  const leastWeight = window / (options.concurrency + pool.size);
  const tasks = new TaskGroup(window, options.signal);
  const downloads = new Semaphore(options.concurrency);
  for (const { stagedPath, item, stagingFolder } of spanning) {
    makeStagingFolder(stagingFolder);
    makeSized(stagedPath, item.size);
  }
  const unpackJob = ({ archive, segment, files, parts }: SegmentToUnpack): Promise<void> =>
    rereadIfDamaged(async (bypassCopies) => {
      const { offset, length, digest, rawLength } = segment;
      const frame = await downloads.use(() => archive.source.read(offset, length, bypassCopies, tasks.signal));
      const { rows, fileCount, bytes } = prepareWrites(files, parts, segment);
      const mainFolder = files.length > 1 ? files[files.length >> 1]?.stagingFolder.path : undefined;
      await pool.run('unpack', { frame, digest, rawLength, rows, truncatesTimes }, tasks.signal, mainFolder);
      advance(fileCount, bytes);
    });

  for (const job of interleave(jobs, 2 * pool.size)) {
    await tasks.add(() => unpackJob(job), Math.max(job.segment.length, leastWeight));
  }
  await tasks.finish();
  await pool.freeIdleMemory();

  const emptyWrites = empty.map((file) => prepareWrite(file, { position: file.item.position, rawLength: 0 }));
  writeFiles(emptyWrites, new Uint8Array(), truncatesTimes);
  if (pool.kernel) for (const { stagedPath, item } of empty) plan.setAttributes(stagedPath, item, false);
  advance(empty.length, 0);
  for (const { stagedPath, item } of spanning) plan.setAttributes(stagedPath, item);
  for (const { file, builtAt } of patched) {
    renameToNewName(builtAt, file.stagedPath);
    advance(1, file.item.holes);
  }
}

/** A rename alone would replace a file whose name the file system treats as the same. */
function renameToNewName(from: string, to: string): void {
  makeSized(to, 0);
  unlinkSync(fsPath(to));
  renameSync(fsPath(from), fsPath(to));
}

function makeSized(path: string, size: number): void {
  const descriptor = openSync(fsPath(path), 'wx', 0o600);
  try {
    ftruncateSync(descriptor, size);
  } finally {
    closeSync(descriptor);
  }
}

/** Only the rows outlive this call. Objects that lasted until the task's end would be moved to V8's old generation. */
function prepareWrites(files: readonly FileToWrite[], parts: SegmentToUnpack['parts'], segment: Segment) {
  const writes = files.map((file) => prepareWrite(file, segment));
  const fileCount = writes.filter((write) => write.offset <= 0).length;
  for (const { file, part } of parts) writes.push(describeWrite(file, part));
  return { rows: writeRows(writes), fileCount, bytes: writes.reduce((sum, write) => sum + write.length, 0) };
}

/** Makes the file's staging folder, and describes the write of the file's bytes that lie in this segment. */
function prepareWrite(file: FileToWrite, segment: SegmentRange): FileWrite {
  const { start, length, offset } = overlap(file.item, segment);
  makeStagingFolder(file.stagingFolder);
  return describeWrite(file, { start, length, offset: length === file.item.size ? wholeFile : offset });
}

function describeWrite({ item, stagedPath, stagingFolder }: StagedFile, { start, length, offset }: Overlap): FileWrite {
  const { area } = stagingFolder;
  return {
    path: stagedPath,
    start,
    length,
    offset,
    mode: item.mode,
    seconds: item.seconds,
    nanos: item.nanos,
    chmod: area.needsChmod(item.mode),
  };
}

/** Takes from several runs of the list in turn. Neighbouring segments tend to fill one folder, and would queue. */
function interleave<T>(list: readonly T[], runs: number): T[] {
  const length = Math.ceil(list.length / runs);
  const order = Array.from({ length: length * runs }, (_, at) => (at % runs) * length + Math.floor(at / runs));
  return order.map((at) => list[at]).filter((element) => element !== undefined);
}
