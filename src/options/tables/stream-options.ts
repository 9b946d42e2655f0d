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
  key: { ...itemOptions.key, help: 'What the stream is stored under: text, or a template.', defaultHelp: '' },
  name: { ...itemOptions.name, defaultHelp: '`stream`' },
  update: {
    ...itemOptions.update,
    help: 'Whether a key that has an entry is stored again: `never`, or `on-change`.',
    defaultHelp: '`never`',
  },
  timeout: { ...itemOptions.timeout, help: 'How long it may take, waiting for the other end of the pipe included.' },
};

function tableOf<Field extends keyof StreamSettings>(fields: readonly Field[]) {
  return Object.fromEntries(fields.map((field) => [field, table[field]])) as OptionTable<Pick<StreamSettings, Field>>;
}

export const getOptions: OptionTable<Pick<StreamSettings, (typeof getFields)[number]>> = tableOf(getFields);
export const putOptions: OptionTable<StreamSettings> = tableOf(putFields);
