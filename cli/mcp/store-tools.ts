import * as z from 'zod';
import { readContents } from '../../src/cache/admin/contents.ts';
import { listEntries } from '../../src/cache/admin/entries.ts';
import { explainCaches } from '../../src/cache/explain/on-demand.ts';
import { parseCaches } from '../../src/options/parse-caches.ts';
import { itemOptions } from '../../src/options/tables/cache-options.ts';
import { parsePrune, pruneOptions } from '../../src/options/tables/prune-options.ts';
import { pruneStore } from '../../src/prune/prune.ts';
import { causeTexts } from '../../src/report/prune.ts';
import type { EntriesReport } from '../../src/report/report.ts';
import { refuseLinkedReads, refusePrivateReads } from './redaction.ts';
import { pageOf, paging, type Tool, text, tool } from './tool.ts';

const library = { front: 'library' } as const;
const contains = (whole: string, part = ''): boolean => whole.toLowerCase().includes(part.toLowerCase());
const texts = (description: string) => z.array(z.string().min(1).max(1000)).max(64).describe(description);
const largestFirst = z.boolean().default(false).describe('Order by size.');

function entriesPage({ store, entries }: EntriesReport, page: { offset: number; limit: number }): object {
  return { store, bytes: entries.reduce((sum, { bytes }) => sum + bytes, 0), ...pageOf(entries, page) };
}

export const storeTools: Tool[] = [
  tool(
    'list_entries',
    "List the store's cache entries, newest first, with key, scope, stored bytes, last use and generation.",
    { prefix: text('Only keys that start with this.').optional(), ...paging },
    async (given, { storeQuery, context, controls }) =>
      entriesPage(await listEntries({ ...storeQuery, key: given.prefix }, context, controls), given),
  ),
  tool(
    'search_entries',
    'Find cache entries by a part of their key or of their scope, ignoring case. Newest or largest first.',
    {
      key: text('A part of the key.').optional(),
      scope: text('A part of the scope, such as "branch main" or "pull request".').optional(),
      largestFirst,
      ...paging,
    },
    async (given, { storeQuery, context, controls }) => {
      const report = await listEntries(storeQuery, context, controls);
      const entries = report.entries.filter(
        ({ key, scope }) => contains(key, given.key) && contains(scope, given.scope),
      );
      if (given.largestFirst) entries.sort((a, b) => b.bytes - a.bytes);
      return entriesPage({ ...report, entries }, given);
    },
  ),
  tool(
    'entry_files',
    'List the files in one cache entry, with their sizes. Not on the github store.',
    {
      generation: text("The entry's generation, from list_entries."),
      name: text('Only names that hold this.').optional(),
      largestFirst,
      ...paging,
    },
    async (given, { storeQuery, context, controls }) => {
      const { items, ...rest } = await readContents(storeQuery, given.generation, context, controls);
      const files = items
        .filter(({ name }) => contains(name, given.name))
        .map(({ name, kind, size, link }) => ({ name, kind, bytes: size, ...(link && { link }) }));
      if (given.largestFirst) files.sort((a, b) => b.bytes - a.bytes);
      return { ...rest, ...pageOf(files, given) };
    },
  ),
  tool(
    'explain_key',
    "Tell what a restore would find and why it would miss, given the cache step's options. Checksums are of the files here.",
    {
      path: texts(itemOptions.path.help).min(1),
      key: text(itemOptions.key.help).optional(),
      restoreKeys: texts(itemOptions.restoreKeys.help).optional(),
      name: text(itemOptions.name.help).optional(),
      scope: z.enum(['branch', 'workflow', 'build', 'repository']).optional().describe(itemOptions.scope.help),
      branch: text('Act as this branch.').optional(),
      pullRequest: z.number().int().min(1).optional().describe('Act as this pull request.'),
    },
    async ({ branch, pullRequest, ...options }, { storeQuery, context, controls }) => {
      refusePrivateReads('path', options.path);
      refusePrivateReads('key', options.key ? [options.key] : []);
      refusePrivateReads('restoreKeys', options.restoreKeys ?? []);
      let run = context;
      if (branch) run = { ...run, branch, tag: undefined, pullRequest: undefined };
      if (pullRequest) run = { ...run, tag: undefined, pullRequest: { number: pullRequest } };
      const { caches } = await explainCaches(await parseCaches({ ...options, ...storeQuery }, library), run, controls);
      const [outcome] = caches;
      refuseLinkedReads(outcome?.keyParts ?? [], context.directories.workspace);
      if (!outcome || outcome.status === 'error' || outcome.status === 'skipped') throw new Error(outcome?.reason);
      return outcome;
    },
  ),
  tool(
    'preview_prune',
    'Tell which entries a prune would delete and why, and the space used before and after. Deletes nothing.',
    {
      keep: z
        .union([z.number().int(), z.literal('all')])
        .optional()
        .describe(pruneOptions.keep.help),
      maxAge: text(`${pruneOptions.maxAge.help} Such as 14d.`).optional(),
      maxSize: text(`${pruneOptions.maxSize.help} Such as 8GB.`).optional(),
      protect: texts(pruneOptions.protect.help).optional(),
      foreign: z.boolean().optional().describe(pruneOptions.foreign.help),
      ...paging,
    },
    async ({ offset, limit, ...options }, { storeQuery, context, controls }) => {
      const settings = parsePrune({ ...options, ...storeQuery, dryRun: true }, library);
      const report = await pruneStore(settings, context, controls);
      const { store, status, reason, deleted, kept, usage, warnings, notices } = report;
      if (status === 'incomplete' && deleted.length + kept.length === 0) throw new Error(reason);
      const toDelete = deleted.map((entry) => ({ ...entry, because: causeTexts[entry.cause] }));
      const largest = { byScope: usage.byScope.slice(0, 20), byCache: usage.byCache.slice(0, 20) };
      const page = pageOf(toDelete, { offset, limit });
      return { store, status, reason, kept: kept.length, usage: { ...usage, ...largest }, warnings, notices, ...page };
    },
  ),
];
