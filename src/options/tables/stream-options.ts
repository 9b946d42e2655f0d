import type { OptionTable } from '../option.ts';
import type { CacheItemOptions } from '../parse-caches.ts';
import { itemOptions } from './cache-options.ts';
import type { CacheSettings } from './cache-settings.ts';

const getFields = [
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
const putFields = [...getFields, 'update', 'keep', 'compression', 'uploadChunkSize'] as const;

export type StreamSettings = Pick<CacheSettings, (typeof putFields)[number]>;
export type GetOptions = Pick<CacheItemOptions, (typeof getFields)[number]> & { key: string };
export type PutOptions = Pick<CacheItemOptions, (typeof putFields)[number]> & { key: string };

const table = {
  ...itemOptions,
  key: {
    ...itemOptions.key,
    help: 'The key that the data is stored under, as text or a template such as `image-{{ commit }}`.',
    defaultHelp: '',
  },
  name: {
    ...itemOptions.name,
    help: 'What logs and reports call the data. It is also the value of `{{ id }}` in a key.',
    defaultHelp: '`stream`',
  },
  update: {
    ...itemOptions.update,
    help: 'Whether to store the data again when the key already has an entry: `never`, or `on-change`.',
    defaultHelp: '`never`',
  },
  timeout: {
    ...itemOptions.timeout,
    help:
      'How long the transfer may take, including the time spent waiting for the program at the other end of the ' +
      'pipe.',
  },
};

function tableOf<Field extends keyof StreamSettings>(fields: readonly Field[]) {
  return Object.fromEntries(fields.map((field) => [field, table[field]])) as OptionTable<Pick<StreamSettings, Field>>;
}

export const getOptions: OptionTable<Pick<StreamSettings, (typeof getFields)[number]>> = tableOf(getFields);
export const putOptions: OptionTable<StreamSettings> = tableOf(putFields);
