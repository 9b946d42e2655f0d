/**
 * Ranges of remote entries, kept in a directory. Each range is a file, published by a rename, and an entry never
 * changes, so agents share the directory without locks. Any failure here only means that a range is fetched again.
 */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { makeSharedFolder, shareFile } from '../directory/shared-folder.ts';

interface Range {
  file: string;
  start: number;
  end: number;
}

const copyName = /^copy-[0-9a-f]{32}$/;
const namesIn = (folder: string): Promise<string[]> => fs.readdir(folder).catch(() => []);

function rangesIn(names: readonly string[]): Range[] {
  return names.flatMap((file) => {
    const [, start, end] = /^(\d+)-(\d+)(\.\S+)?$/.exec(file) ?? [];
    return end === undefined ? [] : { file, start: Number(start), end: Number(end) };
  });
}

/** The ranges that the directory holds of one entry. */
export class LocalCopy {
  /** The size of the whole entry. It is set only once the entry is known to be complete in the remote store. */
  size: number | undefined;
  private readonly folder: string;
  private ranges: Range[];

  private constructor(folder: string, names: readonly string[]) {
    this.folder = folder;
    this.ranges = rangesIn(names).filter(({ file }) => !file.includes('.'));
    const size = names.map((name) => /^size-(\d+)$/.exec(name)?.[1]).find(Boolean);
    this.size = size === undefined ? undefined : Number(size);
  }

  static async open(root: string, digest: string): Promise<LocalCopy> {
    const folder = join(root, `copy-${digest}`);
    const now = new Date();
    await fs.utimes(folder, now, now).catch(() => undefined);
    return new LocalCopy(folder, await namesIn(folder));
  }

  /** Says whether all of `into` could be filled. */
  async read(offset: number, into: Uint8Array): Promise<boolean> {
    for (let done = 0; done < into.length; ) {
      const at = offset + done;
      const range = this.ranges.find(({ start, end }) => start <= at && at < end);
      const file = range && (await fs.open(join(this.folder, range.file)).catch(() => undefined));
      if (!range || !file) return false;
      const length = Math.min(into.length - done, range.end - at);
      const result = await file.read(into, done, length, at - range.start).catch(() => undefined);
      await file.close();
      if (!result?.bytesRead) {
        // Left in place, it would hide the good copy that is about to be fetched.
        await fs.rm(join(this.folder, range.file), { force: true }).catch(() => undefined);
        return false;
      }
      done += result.bytesRead;
    }
    return true;
  }

  async add(start: number, chunks: readonly Uint8Array[]): Promise<void> {
    const end = chunks.reduce((sum, chunk) => sum + chunk.length, start);
    const file = `${start}-${end}`;
    const partial = join(this.folder, `${file}.${randomUUID()}`);
    try {
      await makeSharedFolder(this.folder, dirname(this.folder));
      await fs.writeFile(partial, chunks);
      await shareFile(partial);
      await fs.rename(partial, join(this.folder, file));
      this.ranges.push({ file, start, end });
    } catch (error) {
      await fs.rm(partial, { force: true }).catch(() => undefined);
      throw error;
    }
  }

  async setSize(size: number): Promise<void> {
    await makeSharedFolder(this.folder, dirname(this.folder));
    await fs.writeFile(join(this.folder, `size-${size}`), '');
    this.size = size;
  }

  async remove(): Promise<void> {
    this.ranges = [];
    await fs.rm(this.folder, { recursive: true, force: true }).catch(() => undefined);
  }
}

/** Removes the copies that were used longest ago until the rest fit. It touches nothing that it did not make. */
export async function trimCopies(root: string, maxBytes: number): Promise<void> {
  const measured = (await namesIn(root))
    .filter((name) => copyName.test(name))
    .map(async (name) => {
      const folder = join(root, name);
      const used = (await fs.stat(folder).catch(() => undefined))?.mtimeMs ?? 0;
      const bytes = rangesIn(await namesIn(folder)).reduce((sum, { start, end }) => sum + end - start, 0);
      return { folder, used, bytes };
    });
  let kept = 0;
  for (const { folder, bytes } of (await Promise.all(measured)).sort((a, b) => b.used - a.used)) {
    kept += bytes;
    if (kept > maxBytes) await fs.rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
}
