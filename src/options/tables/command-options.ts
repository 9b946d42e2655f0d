import type { ContextOverrides } from '../../base/context.ts';
import { choice, integer, list, onOff, text } from '../kinds.ts';
import type { Option, OptionTable } from '../option.ts';
import { itemOptions } from './cache-options.ts';

const flag = (name: string, help: string): Option<boolean> => ({ name, kind: onOff, help });

export const outputOptions: OptionTable<{ json: boolean }> = {
  json: flag('json', 'Print the report, as JSON, and nothing else on standard output.'),
};

export const contextOptions: OptionTable<ContextOverrides> = {
  branch: { name: 'branch', kind: text('name'), help: 'Act as this branch.', refusesBlank: true },
  defaultBranch: { name: 'default-branch', kind: text('name'), help: 'The branch that all others fall back on.' },
  pullRequest: {
    name: 'pull-request',
    kind: integer('number', { min: 1, max: 2 ** 31 - 1 }),
    help: 'Act as this pull request.',
  },
  commit: { name: 'commit', kind: text('sha'), help: 'The value of `{{ commit }}`.' },
};

export const cachesFileOptions: OptionTable<{ cachesFile: string }> = {
  cachesFile: { name: 'caches-file', kind: text('file'), help: 'Read `--caches` from a YAML file.' },
};

export const runCommandOptions: OptionTable<{ skipOnHit: boolean }> = {
  skipOnHit: flag('skip-on-hit', 'Do not run the command when every cache is an exact hit.'),
};

export const saveOptions: OptionTable<{ jobStatus: 'passed' | 'failed' | 'cancelled' }> = {
  jobStatus: {
    name: 'job-status',
    kind: choice('status', { success: 'passed', failure: 'failed', cancelled: 'cancelled' }),
    help: 'How the job went: `success`, `failure` or `cancelled`.',
    default: 'success',
  },
};

export const hashOptions: OptionTable<{ path: string[]; hashFiles: boolean }> = {
  path: { name: 'path', kind: list('pattern'), help: 'Files, directories and globs. `!pattern` excludes.' },
  hashFiles: flag('hash-files', "Give the digest of GitHub's `hashFiles()` instead."),
};

interface EntriesQuery {
  store: string;
  namespace: string;
  token: string;
  key: string;
}

export const listOptions: OptionTable<EntriesQuery> = {
  key: { name: 'key', kind: text('prefix'), help: 'Only entries whose key starts with this. It may be a template.' },
  store: itemOptions.store,
  namespace: itemOptions.namespace,
  token: itemOptions.token,
};

export const verifyOptions: OptionTable<EntriesQuery & { verifyKey: string[]; delete: boolean }> = {
  ...listOptions,
  verifyKey: {
    ...itemOptions.verifyKey,
    help: 'Also require a signature by the other half of one of these public keys.',
  },
  delete: flag('delete', 'Delete the entries that fail.'),
};

export const deleteOptions: OptionTable<EntriesQuery & { prefix: boolean; allScopes: boolean; dryRun: boolean }> = {
  ...listOptions,
  key: { name: 'key', kind: text('key'), help: 'The key to delete. It may be a template.', refusesBlank: true },
  prefix: flag('prefix', 'Delete every key that starts with the one given.'),
  allScopes: flag('all-scopes', "Delete from every branch and pull request, not only this run's own."),
  dryRun: flag('dry-run', 'Show what would be deleted, and delete nothing.'),
};
