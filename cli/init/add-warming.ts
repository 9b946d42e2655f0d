/** Adds a job that keeps the default branch's cache ready. */
import { initOptions } from '../../src/options/tables/init-options.ts';
import type { Setup } from './forms.ts';
import { presetsOf, skipsOnHit } from './install.ts';
import type { CiJob } from './jobs/job.ts';
import type { Draft } from './platform.ts';

/** Takes the first of the cached jobs that can be repeated by itself. */
export async function addWarming(draft: Draft, setup: Setup, cached: readonly CiJob[]): Promise<void> {
  const reasons: string[] = [];
  for (const model of cached.filter(({ cache }) => String(cache?.save) !== 'false')) {
    const reason = await addWarmingLike(model, draft, setup);
    if (reason === undefined) return;
    reasons.push(reason);
  }
  draft.notes.push(
    `No warming job was added: ${reasons[0] ?? `nothing in ${draft.file.path} saves a cache with pitlane.`}`,
  );
}

async function addWarmingLike(model: CiJob, draft: Draft, setup: Setup): Promise<string | undefined> {
  const { platform, flags, questions, projects } = setup;
  const { cache = {} } = model;
  if (cache.scope === 'build') return 'under "scope: build" no other run could use its entry.';
  if (cache.path && !cache.key && !cache.name) return `give the cache of "${model.name}" a "key" or a "name".`;
  if (/\{\{\s*job\s*\}\}|github\.job\b/.test(JSON.stringify(cache))) return "the key holds the job's name.";
  const presets = cache.path ? [] : presetsOf(cache, projects);
  const tools = model.tools.filter(({ preset }) => presets.includes(preset));
  if (tools.length === 0) flags.install ??= ((await questions.ask(initOptions.install, undefined)) ?? '') as string;
  const install = flags.install || undefined;
  if (tools.length === 0 && !install) return 'name the command that fills the cache, with --install.';
  // These two options would keep the warming job from filling an empty cache.
  const { 'fail-on-cache-miss': _, 'lookup-only': __, ...options } = cache;
  return platform.addWarming(draft, { model, options, tools, install, skipsOnHit: skipsOnHit(cache, projects) });
}
