import type { ContextOverrides } from '../../base/context.ts';
import { choice, integer, list, onOff, text } from '../kinds.ts';
import type { Option, OptionTable } from '../option.ts';
import { itemOptions } from './cache-options.ts';

const flag = (name: string, help: string): Option<boolean> => ({ name, kind: onOff, help });

export const outputOptions: OptionTable<{ json: boolean }> = {
  json: flag('json', 'Print the report as JSON. Nothing else goes to standard output.'),
};

export const contextOptions: OptionTable<ContextOverrides> = {
  branch: {
    name: 'branch',
    kind: text('name'),
    help: 'Act as if this were a run on the given branch.',
    refusesBlank: true,
  },
  defaultBranch: {
    name: 'default-branch',
    kind: text('name'),
    help: "The repository's default branch, such as `main`. Every other branch falls back on its entries.",
  },
  pullRequest: {
    name: 'pull-request',
    kind: integer('number', { min: 1, max: 2 ** 31 - 1 }),
    help: 'Act as if this were a run for the pull request with this number.',
  },
  commit: { name: 'commit', kind: text('sha'), help: 'The commit that `{{ commit }}` stands for in a key.' },
};

export const cachesFileOptions: OptionTable<{ cachesFile: string }> = {
  cachesFile: {
    name: 'caches-file',
    kind: text('file'),
    help: 'Read the list for `--caches` from this YAML file. For a file that starts with `caches:`, use `--config`.',
  },
};

export const runCommandOptions: OptionTable<{ skipOnHit: boolean }> = {
  skipOnHit: flag('skip-on-hit', 'Do not run the command if every cache was an exact hit.'),
};

export const saveOptions: OptionTable<{ jobStatus: 'passed' | 'failed' | 'cancelled' }> = {
  jobStatus: {
    name: 'job-status',
    kind: choice('status', { success: 'passed', failure: 'failed', cancelled: 'cancelled' }),
    help:
      'How the job ended: `success`, `failure` or `cancelled`. A failed job saves only with `--save-on-failure`, ' +
      'and a cancelled job never saves.',
    default: 'success',
  },
};

export const hashOptions: OptionTable<{ path: string[]; hashFiles: boolean }> = {
  path: {
    name: 'path',
    kind: list('pattern'),
    help:
      'The files, folders and globs to hash, such as `**/package-lock.json`. A pattern that starts with `!` ' +
      'excludes files.',
  },
  hashFiles: flag(
    'hash-files',
    "Print the digest that GitHub's `hashFiles()` gives, instead of pitlane's own checksum.",
  ),
};

interface EntriesQuery {
  store: string;
  namespace: string;
  token: string;
  key: string;
}

export const listOptions: OptionTable<EntriesQuery> = {
  key: {
    name: 'key',
    kind: text('prefix'),
    help: 'Include only the entries whose key starts with this text, such as `npm-`. It may be a template.',
  },
  store: itemOptions.store,
  namespace: itemOptions.namespace,
  token: itemOptions.token,
};

export const verifyOptions: OptionTable<EntriesQuery & { verifyKey: string[]; delete: boolean }> = {
  ...listOptions,
  verifyKey: {
    ...itemOptions.verifyKey,
    help:
      'Public keys from `pitlane keygen`. An entry also fails the check unless it was signed with one of the ' +
      'matching private keys.',
  },
  delete: flag('delete', 'Delete the entries that fail the check.'),
};

export const deleteOptions: OptionTable<EntriesQuery & { prefix: boolean; allScopes: boolean; dryRun: boolean }> = {
  ...listOptions,
  key: {
    name: 'key',
    kind: text('key'),
    help: 'The key whose entries to delete. It may be a template.',
    refusesBlank: true,
  },
  prefix: flag('prefix', 'Treat the key as a prefix, and delete every entry whose key starts with it.'),
  allScopes: flag(
    'all-scopes',
    'Delete the entries of every branch and pull request, not only those of the current one.',
  ),
  dryRun: flag('dry-run', 'Show what would be deleted, but delete nothing.'),
};
