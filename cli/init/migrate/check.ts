import { compileTemplate } from '../../../src/keys/template.ts';
import { parseCaches } from '../../../src/options/parse-caches.ts';
import { parseS3Url } from '../../../src/stores/s3/url.ts';
import type { Options } from './use.ts';

/** Fails as the step would on these options. */
export async function checkCache(options: Options, front: 'action' | 'plugin'): Promise<void> {
  for (const { path, key, restoreKeys, aliases, store } of await parseCaches(options, { front })) {
    for (const [option, templates] of Object.entries({ path, key, 'restore-keys': restoreKeys, aliases })) {
      for (const template of [templates ?? []].flat()) compileTemplate(template, option);
    }
    // A variable has its value only once the pipeline is uploaded.
    if (store?.startsWith('s3:') && !store.includes('$')) parseS3Url(store);
  }
}

/** Whether a template gives new keys as the project moves on, of which `keep` would delete the older. */
export function isVolatile(key: string): boolean {
  return compileTemplate(key, 'key').pieces.some((piece) => typeof piece !== 'string' && piece.volatile);
}
