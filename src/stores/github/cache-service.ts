/** The three calls of GitHub's v2 cache service. */
import type { Environment } from '../../base/context.ts';
import { type Call, errorKindFromStatus, parseRetryAfter, ServiceError } from '../../network/call.ts';
import { type Http, readText } from '../../network/http.ts';

type Answer = Record<string, unknown>;

interface Match {
  key: string;
  url: URL;
}

/** A lookup takes ten keys, and `lookUpPrefixes` sends one of them twice. */
export const maxPrefixes = 9;

/** Which cache service the runner offers, by the rule that GitHub's own client follows. */
export function offeredService(env: Environment): 'v1' | 'v2' | undefined {
  const server = env.GITHUB_SERVER_URL || 'https://github.com';
  const host = URL.canParse(server) ? new URL(server).hostname : '';
  const hosted = host === 'github.com' || host.endsWith('.ghe.com') || host.endsWith('.localhost');
  // `act`, which runs workflows locally, offers v1 without a token.
  if (!hosted || !env.ACTIONS_CACHE_SERVICE_V2) return env.ACTIONS_CACHE_URL ? 'v1' : undefined;
  return env.ACTIONS_RUNTIME_TOKEN && URL.canParse(env.ACTIONS_RESULTS_URL ?? '') ? 'v2' : undefined;
}

function parseAnswer(text: string): Answer | undefined {
  try {
    const answer: unknown = JSON.parse(text);
    return typeof answer === 'object' && answer !== null && !Array.isArray(answer) ? (answer as Answer) : undefined;
  } catch {
    return undefined;
  }
}

/** Protobuf's JSON allows both spellings of a field. */
function field(answer: Answer, name: string): string {
  const value = answer[name] ?? answer[name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())];
  return typeof value === 'string' ? value : '';
}

function refusalError(answer: Answer, what: string): ServiceError {
  const message = field(answer, 'message').slice(0, 300);
  const description = `GitHub refused to ${what}${message && ` (${message})`}`;
  if (message.startsWith('cache write denied')) return new ServiceError('denied', description);
  // `unknown-protocol` lets the action fall back to GitHub's own client, which would not help against a limit.
  const isLimit = /exceed|limit|quota|usage|budget/i.test(message);
  return new ServiceError(isLimit ? 'permanent' : 'unknown-protocol', description);
}

export class CacheService {
  private readonly env: Environment;
  private readonly http: Http;
  private readonly onSecret: ((secret: string) => void) | undefined;

  constructor(env: Environment, http: Http, onSecret?: (secret: string) => void) {
    this.env = env;
    this.http = http;
    this.onSecret = onSecret;
  }

  /** Scope by scope, gives the newest entry that starts with the first key to have a match. At most ten keys. */
  async lookUp(keys: readonly string[], version: string, call: Call): Promise<Match | undefined> {
    const request = { key: keys[0], ...(keys.length > 1 && { restore_keys: keys.slice(1) }), version };
    const answer = await this.post('GetCacheEntryDownloadURL', request, call);
    if (answer.ok !== true) return undefined;
    return { key: field(answer, 'matched_key'), url: this.signedUrl(field(answer, 'signed_download_url')) };
  }

  /** The omni-cache server treats only restore keys as prefixes, so the first prefix is sent as one of those too. */
  lookUpPrefixes(prefixes: readonly string[], version: string, call: Call): Promise<Match | undefined> {
    return this.lookUp([...prefixes.slice(0, 1), ...prefixes], version, call);
  }

  async reserve(key: string, version: string, call: Call): Promise<URL> {
    const answer = await this.post('CreateCacheEntry', { key, version }, call);
    // falcondev's server gives this bare answer for a key that is taken, and GitHub's own client reads it that way.
    if (answer.ok !== true && !answer.code && !field(answer, 'message')) {
      throw new ServiceError('taken', "GitHub's cache service has reserved the key for another job");
    }
    if (answer.ok !== true) throw refusalError(answer, 'take the entry');
    return this.signedUrl(field(answer, 'signed_upload_url'));
  }

  async finalize(key: string, version: string, size: number, call: Call): Promise<void> {
    const answer = await this.post('FinalizeCacheEntryUpload', { key, version, size_bytes: String(size) }, call);
    // The service sometimes does not see an upload that has only just ended.
    if (answer.code === 'not_found') throw new ServiceError('transient', 'GitHub does not see the upload', 1000);
    if (answer.ok !== true) throw refusalError(answer, 'finish the entry');
  }

  private signedUrl(text: string): URL {
    if (!/^https?:/.test(text) || !URL.canParse(text)) {
      throw new ServiceError('unknown-protocol', "GitHub's cache service gave no address for the content");
    }
    const url = new URL(text);
    const signature = url.searchParams.get('sig') ?? '';
    for (const secret of new Set([signature, encodeURIComponent(signature)])) if (secret) this.onSecret?.(secret);
    return url;
  }

  private async post(method: string, request: object, call: Call): Promise<Answer> {
    if (offeredService(this.env) !== 'v2') {
      throw new ServiceError('permanent', "only an action is given a token for GitHub's cache service");
    }
    const url = new URL(`/twirp/github.actions.results.api.v1.CacheService/${method}`, this.env.ACTIONS_RESULTS_URL);
    const headers = { authorization: `Bearer ${this.env.ACTIONS_RUNTIME_TOKEN}`, 'content-type': 'application/json' };
    const response = await this.http.send({ method: 'POST', url, headers, body: JSON.stringify(request) }, call);
    const status = response.statusCode ?? 0;
    const answer = parseAnswer(await readText(response));
    if (answer && (status === 200 || answer.code === 'not_found')) return answer;

    const message = answer ? field(answer, 'msg').slice(0, 300) : '';
    const description = `GitHub's cache service answered ${status}${message && ` (${message})`}`;
    const wait = parseRetryAfter(response.headers['retry-after']);
    if (status === 429) throw new ServiceError('throttled', `throttled: ${description}`, wait);
    if (status === 409) throw new ServiceError('taken', description);
    if (message.includes('insufficient usage')) {
      const advice = 'the repository is over its cache budget, so prune it or raise that';
      throw new ServiceError('permanent', `${description}; ${advice}`);
    }
    if (status === 200) throw new ServiceError('unknown-protocol', `${description}, but not with JSON`);
    if (message.includes('cache read denied')) throw new ServiceError('denied', description);
    const kind = errorKindFromStatus(status);
    if (kind === 'denied') throw new ServiceError('permanent', `${description}; the job's token lasts about six hours`);
    throw new ServiceError(kind === 'missing' || kind === 'permanent' ? 'unknown-protocol' : kind, description, wait);
  }
}
