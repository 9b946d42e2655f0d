import type { Context } from '../base/context.ts';
import type { CacheOrigin, CacheSettings } from '../options/tables/cache-settings.ts';

/**
 * Puts in each preset's place the caches that it stands for. After a restore they are those of `restored`, whatever has
 * been installed or written since. Without a preset, nothing is loaded or read.
 */
export async function expandPresets(
  all: readonly CacheSettings[],
  context: Context,
  signal?: AbortSignal,
  restored?: readonly { origin?: CacheOrigin | undefined }[],
): Promise<CacheSettings[]> {
  if (!all.some(({ preset }) => preset)) return [...all];
  const kept = restored?.flatMap(({ origin }) => (origin && all[origin.at] ? [origin] : []));
  const origins = kept?.length ? kept : await (await import('./resolve.ts')).resolvePresets(all, context, signal);
  return origins.map((origin) => {
    const { preset: _, ...settings } = all[origin.at] as CacheSettings;
    const hasPresetKey = origin.filled !== undefined && settings.key === undefined;
    return { ...settings, ...origin.filled, origin, ...(hasPresetKey && { hasPresetKey }) };
  });
}
