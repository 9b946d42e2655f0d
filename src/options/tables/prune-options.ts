import { duration, list, onOff, size } from '../kinds.ts';
import type { OptionSource, OptionTable } from '../option.ts';
import { defaultsOf, parseOptions } from '../parse-options.ts';
import { itemOptions } from './cache-options.ts';
import { deleteOptions } from './command-options.ts';

export interface PruneSettings {
  store?: string;
  namespace?: string;
  token?: string;
  /** Absent means that a family's entries stay until nobody has used them for three days. */
  keep?: number | 'all';
  /** In milliseconds. */
  maxAge: number;
  maxSize?: number;
  protect: string[];
  foreign: boolean;
  dryRun: boolean;
  timeout: number;
}

/** The prune options as the library takes them. */
export interface PruneOptions extends Partial<Omit<PruneSettings, 'maxAge' | 'maxSize' | 'protect' | 'timeout'>> {
  /** A duration such as `14d`. */
  maxAge?: string;
  /** Bytes, or a size such as `8GB`. */
  maxSize?: number | string;
  protect?: string | readonly string[];
  timeout?: string;
}

export const pruneOptions: OptionTable<PruneSettings> = {
  store: itemOptions.store,
  namespace: { ...itemOptions.namespace, help: 'The namespace to prune.', advanced: false },
  keep: { ...itemOptions.keep, help: 'How many entries of each family stay in each scope, or `all`.' },
  maxAge: {
    name: 'max-age',
    kind: duration({ min: '1s', max: '3650d' }),
    help: 'Entries that were not used for this long go.',
    default: '14d',
  },
  maxSize: {
    name: 'max-size',
    kind: size({ min: '1KB', max: '1000TB' }),
    help: "Trim to this size: the least recently used entries go first, and the default branch's last.",
  },
  protect: {
    name: 'protect',
    kind: list('glob', 1000),
    help: 'Branches whose entries all stay, such as `release/**`.',
    default: [],
  },
  foreign: {
    name: 'foreign',
    kind: onOff,
    help: 'On the `github` store, also judge the entries of other tools, such as actions/cache.',
    default: 'false',
  },
  dryRun: { ...deleteOptions.dryRun, default: 'false' },
  timeout: {
    ...itemOptions.timeout,
    help: 'How long pruning may take. After that it stops, reports what is left, and fails.',
  },
  token: {
    ...itemOptions.token,
    help: "A token for GitHub's REST API, which tells which scopes are gone, and lists and deletes entries of the `github` store.",
  },
};

/** Checks what a user wrote, keyed by the options' public names. */
export function parsePrune(raw: Readonly<Record<string, unknown>>, source: OptionSource): PruneSettings {
  return { ...defaultsOf(pruneOptions, source.front), ...parseOptions(pruneOptions, raw, source) } as PruneSettings;
}
