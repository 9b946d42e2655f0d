import type { OptionTable } from '../option.ts';
import type { CacheItemOptions } from '../parse-caches.ts';
import { itemOptions } from './cache-options.ts';
import type { CacheSettings } from './cache-settings.ts';

const shared = [
  'key',
  'restoreKeys',
  'name',
  'matrix',
  'store',
  'localStore',
  'localMaxSize',
  'scope',
  'namespace',
  'timeout',
  'stallTimeout',
  'signingKey',
  'verifyKey',
  'token',
] as const;
const ofPut = [...shared, 'update', 'keep', 'compression', 'uploadChunkSize'] as const;

export type StreamSettings = Pick<CacheSettings, (typeof ofPut)[number]>;
export type GetOptions = Pick<CacheItemOptions, (typeof shared)[number]> & { key: string };
export type PutOptions = Pick<CacheItemOptions, (typeof ofPut)[number]> & { key: string };

const table = {
  ...itemOptions,
  key: { ...itemOptions.key, help: 'What the stream is stored under: text, or a template.', defaultHelp: '' },
  name: { ...itemOptions.name, defaultHelp: '`stream`' },
  update: {
    ...itemOptions.update,
    help: 'Whether a key that has an entry is stored again: `never`, or `on-change`.',
    defaultHelp: '`never`',
  },
  timeout: { ...itemOptions.timeout, help: 'How long it may take, waiting for the other end of the pipe included.' },
};

function tableOf<Field extends keyof StreamSettings>(
  fields: readonly Field[],
): OptionTable<Pick<StreamSettings, Field>> {
  return Object.fromEntries(fields.map((field) => [field, table[field]])) as OptionTable<Pick<StreamSettings, Field>>;
}

export const getOptions: OptionTable<Pick<StreamSettings, (typeof shared)[number]>> = tableOf(shared);
export const putOptions: OptionTable<StreamSettings> = tableOf(ofPut);
