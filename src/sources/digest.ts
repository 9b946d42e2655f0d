/** Works out what each source holds. */
import fs from 'node:fs';
import { fileDigestBytes, pieceDigest } from '../archive/format/digest.ts';
import { hashFiles } from '../archive/pack/hash-files.ts';
import { openToRead } from '../archive/pack/pack-segment.ts';
import { readLink, scannedItemFrom } from '../archive/pack/scan.ts';
import type { WorkerPool } from '../archive/workers/pool.ts';
import { neverAborted } from '../base/concurrency.ts';
import type { Environment } from '../base/context.ts';
import { unlessFsError } from '../base/errors.ts';
import { bytesFromName } from '../base/raw-names.ts';
import { readSmallFile } from '../paths/small-file.ts';
import type { GitStatCache } from '../platforms/git/stat-cache.ts';
import type { Source } from './source.ts';

const maxTextBytes = 16 * 1024 * 1024;
let chunk: Buffer | undefined;

/** Sets the digest of each source that has none, unless it cannot be read. */
export async function identify(sources: readonly Source[], pool: WorkerPool, env: Environment): Promise<void> {
  const indexes = new Set<GitStatCache>();
  for (const { git, digest } of sources) if (git && digest === '') indexes.add(git);
  for (const index of indexes) await index.lookForFilters(env);

  const outsideGit: Source[] = [];
  for (const source of sources) {
    source.digest ||= source.git?.idIfUnchanged(source.gitPosition, source, fileDigestBytes) ?? '';
    if (source.digest !== '') continue;
    if (source.kind === 'file' && !source.git) outsideGit.push(source);
    else source.digest = unlessFsError(() => readDigest(source))?.slice(0, fileDigestBytes) ?? '';
  }

  const files = outsideGit.map((source) => scannedItemFrom(source.name, source.path, 'file', source));
  await hashFiles(files, { pool, signal: neverAborted });
  for (const [at, source] of outsideGit.entries()) source.digest = files[at]?.digest ?? '';
}

/** In a clone the digest is git's object id, so that it is the same whether it came from the index or from the file. */
function readDigest(source: Source): string | undefined {
  const { git, gitPosition, kind, path, size } = source;
  if (kind === 'symlink') {
    const text = bytesFromName(readLink(path));
    return git ? git.beginId(text.length).update(text).digest('binary') : pieceDigest(text);
  }
  if (!git) return undefined;
  chunk ??= Buffer.allocUnsafeSlow(1024 * 1024);
  const id = git.beginId(size);
  const descriptor = openToRead(path);
  try {
    for (let count = fs.readSync(descriptor, chunk); count > 0; count = fs.readSync(descriptor, chunk)) {
      id.update(chunk.subarray(0, count));
    }
  } finally {
    fs.closeSync(descriptor);
  }
  const asItIs = id.digest('binary');
  return git.hasId(gitPosition, asItIs) ? asItIs : (idWithoutCarriageReturns(source, git) ?? asItIs);
}

/** git may have written the file with Windows' line endings, and then its id is that of the text without them. */
function idWithoutCarriageReturns({ path, gitPosition }: Source, git: GitStatCache): string | undefined {
  const text = readSmallFile(path, maxTextBytes)?.toString('latin1');
  if (!text?.includes('\r\n')) return undefined;
  const stored = Buffer.from(text.replaceAll('\r\n', '\n'), 'latin1');
  const id = git.beginId(stored.length).update(stored).digest('binary');
  return git.hasId(gitPosition, id) ? id : undefined;
}
