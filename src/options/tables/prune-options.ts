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
  namespace: {
    ...itemOptions.namespace,
    help: "The namespace to prune, which is one project's part of the store.",
    advanced: false,
  },
  keep: {
    ...itemOptions.keep,
    defaultHelp:
      'pitlane deletes only older entries under the same key, and versions that nobody has used for three days',
    help:
      'How many versions of each cache to keep in each scope, such as a branch or a pull request, or `all`. ' +
      'Versions are entries whose keys differ only in a part such as a checksum or a commit.',
  },
  maxAge: {
    name: 'max-age',
    kind: duration({ min: '1s', max: '3650d' }),
    help: 'Delete the entries that no run has used for this long.',
    default: '14d',
  },
  maxSize: {
    name: 'max-size',
    kind: size({ min: '1KB', max: '1000TB' }),
    help:
      'Delete entries until the rest fit in this size, such as `8GB`. The least recently used go first, and those ' +
      'of the default branch go last.',
  },
  protect: {
    name: 'protect',
    kind: list('glob', 1000),
    help: 'The branches whose entries must never be deleted, as names or globs such as `release/**`.',
    default: [],
  },
  foreign: {
    name: 'foreign',
    kind: onOff,
    help: 'On the `github` store, also prune the entries that other tools saved, such as actions/cache.',
    default: 'false',
  },
  dryRun: { ...deleteOptions.dryRun, default: 'false' },
  timeout: {
    ...itemOptions.timeout,
    help: 'How long pruning may take. After that, pitlane stops, reports what it did not get to, and fails the step.',
  },
  token: {
    ...itemOptions.token,
    help:
      "A token for GitHub's REST API. pitlane uses it to find out which branches and pull requests are gone, and " +
      'to list and delete entries in the `github` store.',
  },
};

/** Checks what a user wrote, keyed by the options' public names. */
export function parsePrune(raw: Readonly<Record<string, unknown>>, source: OptionSource): PruneSettings {
  return { ...defaultsOf(pruneOptions, source.front), ...parseOptions(pruneOptions, raw, source) } as PruneSettings;
}
