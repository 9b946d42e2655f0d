import type { Context } from '../../base/context.ts';
import { type Call, errorKindOf, ignoreMissing, ServiceError } from '../../network/call.ts';
import { Http } from '../../network/http.ts';
import { GitHubClient } from '../../platforms/github/client.ts';
import { parseName } from '../naming/names.ts';
import { originOf, type Scope } from '../naming/scope.ts';
import {
  type Address,
  type Blob,
  defaultPartBytes,
  type Inventory,
  type ListFilter,
  matchesFilter,
  type Paging,
  type PartialListing,
  type PrefixSearch,
  type Store,
  type StoredEntry,
  type Upload,
} from '../store.ts';
import { BlobUpload } from './blobs.ts';
import { CacheService, maxPrefixes } from './cache-service.ts';
import { Download } from './download.ts';
import { GitHubKeys, gitHubVersion } from './keys.ts';
import { entryOf, listRecentlyUsed, outsiderOf, readRows } from './listing.ts';

export interface GitHubStoreOptions {
  namespace: string;
  token?: string | undefined;
  sparing?: boolean | undefined;
  uploadChunkSize?: number | undefined;
  onSecret?: ((secret: string) => void) | undefined;
}

const MiB = 1024 * 1024;

/** GitHub's cache: the v2 service to find, read and write, and the REST API to list and delete. */
export class GitHubStore implements Store {
  /** What is left of the 512 characters of a key. */
  readonly maxKeyLength = 350;
  readonly partBytes: number;
  readonly concurrency: number;
  /** GitHub allows 180, and other jobs delete too. */
  readonly deletesPerMinute = 160;
  private readonly origin: string;
  private readonly temporaryFolder: string | undefined;
  private readonly http: Http;
  private readonly service: CacheService;
  private readonly keys: GitHubKeys;
  /** Made on first need, as a run that only restores and saves may have no token. */
  private readonly rest: () => GitHubClient;
  private client: GitHubClient | undefined;
  /** A lookup brings the entry's URL along, which spares `open` a request. */
  private readonly urls = new Map<string, URL>();

  constructor(context: Context, options: GitHubStoreOptions) {
    // The option does nothing in actions/cache on this service, so workflows carry values that were never meant.
    this.partBytes = Math.min(Math.max(options.uploadChunkSize ?? defaultPartBytes, MiB), 128 * MiB);
    this.concurrency = Math.max(2, Math.min(8, Math.floor((64 * MiB) / this.partBytes)));
    this.origin = originOf(context);
    this.temporaryFolder = context.env.RUNNER_TEMP;
    this.http = new Http(context.env);
    this.service = new CacheService(context.env, this.http, options.onSecret);
    this.keys = new GitHubKeys(options.namespace);
    this.rest = () => (this.client ??= new GitHubClient(context, options));
  }

  async find(version: string, searches: readonly PrefixSearch[], call: Call): Promise<Address[]> {
    let asked = searches.map(({ scope, prefix }) => ({ scope, key: this.keys.withScopeTag(scope, prefix) }));
    while (asked.length > 0) {
      const prefixes = asked.slice(0, maxPrefixes).map(({ key }) => key);
      const hit = await this.service.lookUpPrefixes(prefixes, gitHubVersion(version), call);
      if (!hit) {
        asked = asked.slice(maxPrefixes);
        continue;
      }
      const key = hit.key.toLowerCase();
      const answered = asked.find((search) => key.startsWith(search.key));
      if (!answered) {
        throw new ServiceError('unknown-protocol', "GitHub's cache service found a key that was not asked for");
      }
      const name = parseName(key.slice(key.indexOf(':') + 1));
      if (name) {
        this.urls.set(key, hit.url);
        return [{ scope: answered.scope, version, name }];
      }
      asked = asked.filter((search) => search !== answered);
    }
    return [];
  }

  async open(address: Address, call: Call): Promise<Blob> {
    const renew = async (attempt: Call): Promise<URL> => {
      const url = await this.locate(address, attempt);
      if (!url) throw new ServiceError('missing', 'it is no longer in the store');
      return url;
    };
    const url = this.urls.get(this.keys.of(address)) ?? (await renew(call));
    return new Download(this.http, { url, renew, temporaryFolder: this.temporaryFolder }).open(call);
  }

  async create(address: Address, call: Call): Promise<Upload> {
    const key = this.keys.of(address);
    const version = gitHubVersion(address.version);
    const blob = new BlobUpload(this.http, await this.service.reserve(key, version, call));
    return {
      write: (part, attempt) => blob.write(part, attempt),
      commit: async (size, attempt) => {
        await blob.close(attempt);
        if (attempt.isRetry && (await this.locate(address, attempt).catch(() => undefined))) return;
        await this.service.finalize(key, version, size, attempt);
      },
      // The service has no call for it. The reservation lapses, and no later save wants its name.
      abort: async () => undefined,
    };
  }

  /** A reservation that is never finalized: of all the service's calls, only reserving is strongly consistent. */
  async claim(scope: Scope, version: string, ticket: string, call: Call): Promise<boolean> {
    try {
      await this.service.reserve(this.keys.withScopeTag(scope, `claim.${ticket}`), gitHubVersion(version), call);
      return true;
    } catch (error) {
      if (errorKindOf(error) !== 'taken') throw error;
      // After a lost reply the holder may be this very job, and a duplicate is better than no entry.
      return call.isRetry === true;
    }
  }

  async list(call: Call, only?: ListFilter, page: Paging = (request) => request(call)): Promise<StoredEntry[]> {
    const prefix = only?.scope ? this.keys.withScopeTag(only.scope, '') : this.keys.prefix;
    const rows = await readRows(this.rest(), prefix, page, only);
    return rows.flatMap((row) => entryOf(row, this.keys) ?? []).filter((entry) => matchesFilter(entry, only));
  }

  /** A reservation that was never finalized cannot be listed, and lapses by itself. */
  async inventory(call: Call, page: Paging = (request) => request(call)): Promise<Inventory> {
    const rows = await readRows(this.rest(), undefined, page);
    const entries = rows.map((row) => entryOf(row, this.keys) ?? outsiderOf(row, this.origin));
    return { entries, leftovers: [], warnings: [] };
  }

  async listFirstPage(call: Call): Promise<PartialListing> {
    const { rows, complete } = await listRecentlyUsed(this.rest(), this.keys.prefix, call);
    return { entries: rows.flatMap(({ key, version, ref }) => this.keys.parse(key, version, ref) ?? []), complete };
  }

  /** By id: deleting by key would take the entries of other versions too. */
  async delete({ id = 0 }: StoredEntry, call: Call): Promise<void> {
    await this.rest()
      .request('actions: write', call, (rest, common) =>
        rest.actions.deleteActionsCacheById({ ...common, cache_id: id }),
      )
      .catch(ignoreMissing);
  }

  /** The service records each lookup and download by itself. */
  async markUsed(address: Address, _own: boolean, call: Call): Promise<void> {
    if (!this.urls.has(this.keys.of(address))) await this.locate(address, call);
  }

  close(): void {
    this.http.close();
    this.client?.close();
  }

  private async locate(address: Address, call: Call): Promise<URL | undefined> {
    const key = this.keys.of(address);
    const hit = await this.service.lookUp([key], gitHubVersion(address.version), call);
    if (hit?.key.toLowerCase() !== key) return undefined;
    this.urls.set(key, hit.url);
    return hit.url;
  }
}
