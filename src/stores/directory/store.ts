import { constants, statSync } from 'node:fs';
import fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { yieldToEventLoop } from '../../base/concurrency.ts';
import { codeOf, messageOf } from '../../base/errors.ts';
import { type Call, ServiceError } from '../../network/call.ts';
import { isAbandoned, releaseName, reserveName } from '../../paths/leftovers.ts';
import { folderNameFor, unescapeText } from '../naming/escape.ts';
import { formatName, newestFirst, parseName } from '../naming/names.ts';
import { parseScopeFolder, scopeFolder } from '../naming/scope.ts';
import {
  type Address,
  type Blob,
  defaultPartBytes,
  type Inventory,
  type Leftover,
  type ListFilter,
  matchesFilter,
  missingEntryError,
  type PartialListing,
  type PrefixSearch,
  type Store,
  type StoredEntry,
  type Upload,
} from '../store.ts';
import { makeSharedFolder, shareFile, touch } from './shared-folder.ts';

function throwServiceError(error: unknown): never {
  const code = codeOf(error);
  if (error instanceof ServiceError || code === undefined) throw error;
  if (['ESTALE', 'EAGAIN', 'EBUSY', 'EMFILE'].includes(code)) throw new ServiceError('transient', messageOf(error));
  // Windows refuses to rename a file that a virus scanner has open.
  if (process.platform === 'win32' && code === 'EPERM' && messageOf(error).includes('rename')) {
    throw new ServiceError('transient', messageOf(error));
  }
  const remedy = ['ENOSPC', 'EDQUOT'].includes(code) ? 'free some space' : 'let this user read and write the store';
  throw new ServiceError('permanent', `${messageOf(error)}; ${remedy}, or set "store" to another folder`);
}

/** Gives `otherwise` for a path that is not there. */
async function unlessMissing<T, U>(work: Promise<T>, otherwise: U): Promise<T | U> {
  return work.catch((error: unknown) => (codeOf(error) === 'ENOENT' ? otherwise : throwServiceError(error)));
}

const namesIn = (folder: string): Promise<string[]> => unlessMissing(fs.readdir(folder), []);
const childrenOf = (folder: string) => unlessMissing(fs.readdir(folder, { withFileTypes: true }), []);

async function subfoldersOf(folder: string): Promise<string[]> {
  return (await childrenOf(folder)).filter((child) => child.isDirectory()).map(({ name }) => name);
}

/** The partial files of saves that were killed. */
async function abandonedUploads(uploads: string, call: Call): Promise<Leftover[]> {
  const leftovers: Leftover[] = [];
  for (const name of await namesIn(uploads)) {
    const path = join(uploads, name);
    const stats = await fs.lstat(path).catch(() => undefined);
    if (stats && !stats.isDirectory() && isAbandoned(name, stats.mtimeMs)) {
      leftovers.push({ size: stats.size, clear: () => unlessMissing(fs.unlink(path), undefined) });
    }
    call.onBytes?.(0);
  }
  return leftovers;
}

/** A store for each namespace that a directory holds. */
export async function storesIn(path: string): Promise<DirectoryStore[]> {
  return (await subfoldersOf(path)).map((name) => new DirectoryStore(path, unescapeText(name)));
}

// Opening a pipe that has an entry's name would wait for ever, and keep the process from ending.
const readWithoutWaiting = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

const firstPageLimits = { folders: 200, entries: 1000 };

/** One file for each entry, published by a rename. There are no locks, so none can go stale. */
export class DirectoryStore implements Store {
  /** What is left of the 255 bytes of a file's name. */
  readonly maxKeyLength = 170;
  readonly partBytes = defaultPartBytes;
  readonly concurrency = 4;
  private readonly root: string;

  constructor(path: string, namespace: string) {
    this.root = join(path, folderNameFor(namespace));
  }

  async find(version: string, searches: readonly PrefixSearch[]): Promise<Address[]> {
    const listings = new Map<string, string[]>();
    const found: Address[][] = [];
    for (const { scope, prefix } of searches) {
      const folder = join(this.root, scopeFolder(scope, version));
      const files = listings.get(folder) ?? (await namesIn(folder));
      listings.set(folder, files);
      const names = files.filter((file) => file.startsWith(prefix)).flatMap((file) => parseName(file) ?? []);
      found.push(names.map((name) => ({ scope, version, name })).sort(newestFirst));
    }
    return found.flat();
  }

  /** The file stays readable through its handle even if it is pruned meanwhile. */
  async open(address: Address): Promise<Blob> {
    const file = await unlessMissing(fs.open(this.pathOf(address), readWithoutWaiting), undefined);
    if (!file) throw missingEntryError();
    const stats = await file.stat().catch(throwServiceError);
    if (!stats.isFile()) {
      await file.close();
      throw new ServiceError('missing', 'it is not a file');
    }
    return {
      size: stats.size,
      async read(offset, into, call) {
        for (let at = 0; at < into.length; ) {
          const { bytesRead } = await file.read(into, at, into.length - at, offset + at).catch(throwServiceError);
          if (bytesRead === 0) throw new ServiceError('missing', 'it was cut short while it was being read');
          at += bytesRead;
          call.onBytes?.(bytesRead);
        }
      },
      close: () => file.close(),
    };
  }

  async create(address: Address, createCall: Call): Promise<Upload> {
    const storeFolder = dirname(this.root);
    const uploads = join(this.root, 'uploads');
    await makeSharedFolder(uploads, storeFolder).catch(throwServiceError);
    // Another user's leftovers may not be ours to remove, so failures are ignored.
    for (const { clear } of await abandonedUploads(uploads, createCall)) await clear(createCall).catch(() => undefined);
    const name = reserveName();
    const partial = join(uploads, name);
    const path = this.pathOf(address);
    const file = await fs.open(partial, 'w').catch(throwServiceError);
    await shareFile(partial);
    const abort = async (): Promise<void> => {
      releaseName(name);
      await file.close().catch(() => undefined);
      await fs.rm(partial, { force: true }).catch(throwServiceError);
    };
    // The caller has given up meanwhile, and will never see this upload.
    if (createCall.signal.aborted) await abort().then(() => createCall.signal.throwIfAborted());
    return {
      write: async ({ number, chunks }, call) => {
        let offset = number * this.partBytes;
        for (const chunk of chunks) {
          for (let at = 0; at < chunk.length; ) {
            const { bytesWritten } = await file.write(chunk, at, chunk.length - at, offset).catch(throwServiceError);
            at += bytesWritten;
            offset += bytesWritten;
            call.onBytes?.(bytesWritten);
          }
        }
      },
      async commit(_, call) {
        await file.close().catch(throwServiceError);
        await makeSharedFolder(dirname(path), storeFolder).catch(throwServiceError);
        const renaming = fs.rename(partial, path).then(() => true);
        const renamed = await unlessMissing(renaming, false);
        if (renamed || (call.isRetry && statSync(path, { throwIfNoEntry: false }))) return releaseName(name);
        // A delete removes the folder that it has emptied, perhaps just now.
        throw new ServiceError('transient', 'its folder or its partial file was removed meanwhile');
      },
      abort,
    };
  }

  async list(call: Call, filter?: ListFilter): Promise<StoredEntry[]> {
    const entries: StoredEntry[] = [];
    for (const folder of filter?.scope ? [scopeFolder(filter.scope, filter.version)] : await this.scopeFolders()) {
      const parsed = parseScopeFolder(folder);
      if (!parsed || !matchesFilter(parsed, filter)) continue;
      for (const file of await namesIn(join(this.root, folder))) {
        const name = parseName(file);
        const stats = name && statSync(join(this.root, folder, file), { throwIfNoEntry: false });
        if (name && stats) entries.push({ ...parsed, name, size: stats.size, lastUsed: stats.mtimeMs });
        if (entries.length % 4096 === 4095) await yieldToEventLoop(call.signal);
      }
    }
    return entries;
  }

  async listFirstPage(): Promise<PartialListing> {
    const entries: Address[] = [];
    const folders = [''];
    for (const [at, folder] of folders.entries()) {
      if (at > firstPageLimits.folders || entries.length > firstPageLimits.entries) return { entries, complete: false };
      const parsed = parseScopeFolder(folder);
      for (const child of await childrenOf(join(this.root, folder))) {
        const name = parsed && parseName(child.name);
        if (name) entries.push({ ...parsed, name });
        else if (!parsed && child.isDirectory()) folders.push(folder ? `${folder}/${child.name}` : child.name);
      }
    }
    return { entries, complete: true };
  }

  async inventory(call: Call): Promise<Inventory> {
    const leftovers = await abandonedUploads(join(this.root, 'uploads'), call);
    return { entries: await this.list(call), leftovers, warnings: [] };
  }

  async delete(entry: StoredEntry): Promise<void> {
    const path = this.pathOf(entry);
    await unlessMissing(fs.unlink(path), undefined);
    // `rmdir` removes a folder only if it is empty now.
    for (const folder of [dirname(path), dirname(dirname(path))]) await fs.rmdir(folder).catch(() => undefined);
  }

  /** An entry's bytes never change, so its modification time is free to say when it was last used. */
  async markUsed(address: Address): Promise<void> {
    await unlessMissing(touch(this.pathOf(address)), undefined);
  }

  close(): void {}

  /** They lie three levels down: kind, name and version. */
  private async scopeFolders(): Promise<string[]> {
    let folders = [''];
    for (let depth = 0; depth < 3; depth++) {
      const below = folders.map(async (folder) => {
        const names = await subfoldersOf(join(this.root, folder));
        return names.map((name) => (folder ? `${folder}/${name}` : name));
      });
      folders = (await Promise.all(below)).flat();
    }
    return folders;
  }

  private pathOf({ scope, version, name }: Address): string {
    return join(this.root, scopeFolder(scope, version), formatName(name));
  }
}
