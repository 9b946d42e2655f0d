import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigurationError, codeOf, messageOf } from '../../base/errors.ts';
import { ServiceError } from '../../network/call.ts';
import { folderNameFor, unescapeText } from '../../stores/naming/escape.ts';
import { type QueueStore, type QueueStores, type QueueVersion, queuesFolder } from './queue-store.ts';

const versionsKept = 16;

function throwServiceError(error: unknown): never {
  const isTransient = ['ENOENT', 'ESTALE', 'EAGAIN', 'EBUSY', 'EMFILE'].includes(codeOf(error) ?? '');
  const remedy = isTransient ? '' : '; make it a folder that every agent can write, or set "store" to another';
  throw new ServiceError(isTransient ? 'transient' : 'permanent', messageOf(error) + remedy);
}

function namesIn(folder: string): Promise<string[]> {
  return fs.readdir(folder).catch((error: unknown) => (codeOf(error) === 'ENOENT' ? [] : throwServiceError(error)));
}

/** Each version is a numbered file. The next one is created as a hard link, which fails if another run was first. */
export class DirectoryQueue implements QueueStore {
  readonly pace = { least: 50, most: 200 };
  private readonly folder: string;

  constructor(root: string, group: string) {
    this.folder = join(root, queuesFolder, folderNameFor(group));
  }

  async read(): Promise<QueueVersion> {
    const newest = (await this.numbers()).at(-1);
    if (newest === undefined) return { text: undefined, tag: '0' };
    return { text: await fs.readFile(this.fileOf(newest), 'utf8').catch(throwServiceError), tag: String(newest) };
  }

  async swap(from: QueueVersion, text: string): Promise<boolean> {
    const base = Number(from.tag);
    const baseIsUnchanged = async (): Promise<boolean> =>
      base === 0 || (await fs.readFile(this.fileOf(base), 'utf8').catch(() => undefined)) === from.text;
    if (!(await baseIsUnchanged())) return false;
    const isLinked = await this.link(text, this.fileOf(base + 1));
    if (!isLinked) return false;
    // A writer that stalled for many versions may have taken a number whose file was deleted. Files go oldest first, so
    // that is ruled out if its base is still there, unless another stalled writer left it: hence the test of `numbers`.
    const numbers = await this.numbers();
    if (numbers.some((number) => number > base + versionsKept) || !(await baseIsUnchanged())) return false;
    try {
      for (const number of numbers)
        if (number <= base + 1 - versionsKept) await fs.rm(this.fileOf(number), { force: true });
    } catch {
      // Stop at the first failure, since versions must be deleted oldest first. The next writer tries again.
    }
    return true;
  }

  async probe(): Promise<void> {
    const file = join(this.folder, `probe-${randomUUID()}`);
    const first = await this.link('', file);
    const second = await this.link('', file);
    await fs.rm(file, { force: true });
    if (first && !second) return;
    throw new ConfigurationError(
      `${this.folder} lets two runs make the same link, so it cannot hold a queue. Set "store" to another.`,
    );
  }

  close(): void {}

  private fileOf(number: number): string {
    return join(this.folder, `${number}.json`);
  }

  private async numbers(): Promise<number[]> {
    const names = await namesIn(this.folder);
    return names.flatMap((name) => (/^\d+\.json$/.test(name) ? Number.parseInt(name, 10) : [])).sort((a, b) => a - b);
  }

  /** Creates `file` with its whole text already on disk. Returns false if it exists. */
  private async link(text: string, file: string): Promise<boolean> {
    const partial = join(this.folder, `partial-${randomUUID()}`);
    try {
      await fs.mkdir(this.folder, { recursive: true });
      await fs.writeFile(partial, text, { flush: true });
      return await fs.link(partial, file).then(
        () => true,
        (error: unknown) => (codeOf(error) === 'EEXIST' ? false : Promise.reject(error)),
      );
    } catch (error) {
      return throwServiceError(error);
    } finally {
      await fs.rm(partial, { force: true }).catch(() => undefined);
    }
  }
}

export function directoryQueues(root: string): QueueStores {
  return {
    of: (group) => new DirectoryQueue(root, group),
    groups: async () =>
      (await namesIn(join(root, queuesFolder))).filter((name) => !name.startsWith('.')).map(unescapeText),
    close() {},
  };
}
