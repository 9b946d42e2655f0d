import type { Context } from '../../base/context.ts';
import { type Call, errorKindOf, ignoreMissing, ServiceError } from '../../network/call.ts';
import { Http } from '../../network/http.ts';
import type { Sender } from '../../network/retry.ts';
import { GitHubClient } from '../../platforms/github/client.ts';
import { likelyBasePrefix, parseName } from '../naming/names.ts';
import { originOf, type Scope } from '../naming/scope.ts';
import {
  type Address,
  type Blob,
  concurrencyFor,
  type Inventory,
  type ListFilter,
  matchesFilter,
  missingEntryError,
  type PartialListing,
  type PrefixSearch,
  type Store,
  type StoredEntry,
  type StoreOptions,
  type Upload,
} from '../store.ts';
import { BlobUpload } from './blobs.ts';
import { CacheService, maxPrefixes } from './cache-service.ts';
import { Download } from './download.ts';
import { GitHubKeys, gitHubVersion } from './keys.ts';
import { entryOf, listRecentlyUsed, outsiderOf, readRows } from './listing.ts';

const MiB = 1024 * 1024;

/** Small blocks save memory. This is the least that a service can take if it stores each block as a part on S3. */
const defaultBlockBytes = 5 * MiB;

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
  private readonly restClient: () => GitHubClient;
  private client: GitHubClient | undefined;
  /** A lookup brings the entry's URL along, which spares `open` a request. */
  private readonly urls = new Map<string, URL>();

  constructor(context: Context, options: StoreOptions) {
    // actions/cache ignores this option on the v2 service, so workflows may carry unreasonable values.
    this.partBytes = Math.min(Math.max(options.uploadChunkSize ?? defaultBlockBytes, MiB), 128 * MiB);
    this.concurrency = concurrencyFor(this.partBytes);
    this.origin = originOf(context);
    this.temporaryFolder = context.env.RUNNER_TEMP;
    this.http = new Http(context.env);
    this.service = new CacheService(context.env, this.http, options.onSecret);
    this.keys = new GitHubKeys(options.namespace);
    this.restClient = () => (this.client ??= new GitHubClient(context, options));
  }

  async find(version: string, searches: readonly PrefixSearch[], call: Call): Promise<Address[]> {
    let pending = searches.map(({ scope, prefix }) => ({ scope, key: this.keys.withScopeTag(scope, prefix) }));
    while (pending.length > 0) {
      const prefixes = pending.slice(0, maxPrefixes).map(({ key }) => key);
      const hit = await this.service.lookUpPrefixes(prefixes, gitHubVersion(version), call);
      if (!hit) {
        pending = pending.slice(maxPrefixes);
        continue;
      }
      const key = hit.key.toLowerCase();
      const answered = pending.find((search) => key.startsWith(search.key));
      if (!answered) {
        throw new ServiceError('unknown-protocol', "GitHub's cache service found a key that was not asked for");
      }
      const name = parseName(key.slice(key.indexOf(':') + 1));
      if (name) {
        this.urls.set(key, hit.url);
        return [{ scope: answered.scope, version, name }];
      }
      pending = pending.filter((search) => search !== answered);
    }
    return [];
  }

  async open(address: Address, call: Call): Promise<Blob> {
    const renew = async (attempt: Call): Promise<URL> => {
      const url = await this.lookUpUrl(address, attempt);
      if (!url) throw missingEntryError();
      return url;
    };
    const url = this.urls.get(this.keys.of(address)) ?? (await renew(call));
    if (address.name.base !== '') this.lookUpBaseAhead(address, call);
    return new Download(this.http, { url, renew, temporaryFolder: this.temporaryFolder }).open(call);
  }

  async create(address: Address, call: Call): Promise<Upload> {
    const key = this.keys.of(address);
    const version = gitHubVersion(address.version);
    const blob = new BlobUpload(this.http, await this.service.reserve(key, version, call));
    return {
      write: (part, attempt) => blob.write(part, attempt),
      commit: async (size, attempt) => {
        await blob.commitBlocks(attempt);
        if (attempt.isRetry && (await this.lookUpUrl(address, attempt).catch(() => undefined))) return;
        await this.service.finalize(key, version, size, attempt);
      },
      // The service cannot abort. The reservation lapses by itself, and no later save wants its name.
      abort: async () => undefined,
    };
  }

  /** A claim is a reservation that is never finalized, because only reserving is strongly consistent. */
  async claim(scope: Scope, version: string, id: string, call: Call): Promise<boolean> {
    try {
      await this.service.reserve(this.keys.withScopeTag(scope, `claim.${id}`), gitHubVersion(version), call);
      return true;
    } catch (error) {
      if (errorKindOf(error) !== 'taken') throw error;
      // After a lost reply the holder may be this very job, and a duplicate is better than no entry.
      return call.isRetry === true;
    }
  }

  async list(call: Call, filter?: ListFilter, send: Sender = (request) => request(call)): Promise<StoredEntry[]> {
    const prefix = filter?.scope ? this.keys.withScopeTag(filter.scope, '') : this.keys.prefix;
    const rows = await readRows(this.restClient(), prefix, send, filter);
    return rows.flatMap((row) => entryOf(row, this.keys) ?? []).filter((entry) => matchesFilter(entry, filter));
  }

  /** A reservation that was never finalized cannot be listed, and lapses by itself. */
  async inventory(call: Call, send: Sender = (request) => request(call)): Promise<Inventory> {
    const rows = await readRows(this.restClient(), undefined, send);
    const entries = rows.map((row) => entryOf(row, this.keys) ?? outsiderOf(row, this.origin));
    return { entries, leftovers: [], warnings: [] };
  }

  async listFirstPage(call: Call): Promise<PartialListing> {
    const { rows, complete } = await listRecentlyUsed(this.restClient(), this.keys.prefix, call);
    return { entries: rows.flatMap(({ key, version, ref }) => this.keys.parse(key, version, ref) ?? []), complete };
  }

  /** Deletes by id, because deleting by key would take the entries of other versions too. */
  async delete({ id = 0 }: StoredEntry, call: Call): Promise<void> {
    await this.restClient()
      .request('actions: write', call, (rest, common) =>
        rest.actions.deleteActionsCacheById({ ...common, cache_id: id }),
      )
      .catch(ignoreMissing);
  }

  /** The service records each lookup and download by itself. */
  async markUsed(address: Address, _mayWrite: boolean, call: Call): Promise<void> {
    if (!this.urls.has(this.keys.of(address))) await this.lookUpUrl(address, call);
  }

  close(): void {
    this.http.close();
    this.client?.close();
  }

  /**
   * A base's whole name is known only once its delta has been read. It mostly has the same key and scope, so a guess
   * fetches its URL in that time. If the guess is wrong, late or fails, the base is looked up as usual.
   */
  private lookUpBaseAhead({ scope, version, name }: Address, { signal }: Call): void {
    this.find(version, [{ scope, prefix: likelyBasePrefix(name) }], { signal }).catch(() => undefined);
  }

  private async lookUpUrl(address: Address, call: Call): Promise<URL | undefined> {
    const key = this.keys.of(address);
    const hit = await this.service.lookUp([key], gitHubVersion(address.version), call);
    if (hit?.key.toLowerCase() !== key) return undefined;
    this.urls.set(key, hit.url);
    return hit.url;
  }
}
