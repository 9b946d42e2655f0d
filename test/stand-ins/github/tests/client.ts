import type { GitHub, Run } from '../index.ts';

/** The cache service's calls as one run would make them, with no retries and no interpretation. */
export function clientOf(github: GitHub, run?: Run) {
  const token = github.env(run).ACTIONS_RUNTIME_TOKEN;
  async function twirp(method: string, request: object, signal?: AbortSignal) {
    const response = await fetch(`${github.url}/twirp/github.actions.results.api.v1.CacheService/${method}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ version: 'v', ...request }),
      signal,
    });
    return { status: response.status, headers: response.headers, ...((await response.json()) as object) } as Answer;
  }
  return {
    reserve: (key: string, signal?: AbortSignal) => twirp('CreateCacheEntry', { key }, signal),
    finalize: (key: string, size: number | string) => twirp('FinalizeCacheEntryUpload', { key, size_bytes: size }),
    lookup: (key: string, ...restore_keys: string[]) => twirp('GetCacheEntryDownloadURL', { key, restore_keys }),
  };
}

interface Answer {
  status: number;
  headers: Headers;
  ok?: boolean;
  code?: string;
  msg?: string;
  message?: string;
  signed_upload_url: string;
  signed_download_url: string;
  matched_key: string;
}

export const putBlob = (url: string, body: string) =>
  fetch(url, { method: 'PUT', headers: { 'x-ms-blob-type': 'BlockBlob' }, body });

export const seed = (github: GitHub, key: string, ref = 'main', content: string | Uint8Array = key) =>
  github.entries.add({ ref, key, version: 'v' }, content);

/** Stores an entry and gives its download URL. */
export async function seededUrl(github: GitHub, content: string | Uint8Array): Promise<string> {
  seed(github, 'seeded', 'main', content);
  return (await clientOf(github).lookup('seeded')).signed_download_url;
}
