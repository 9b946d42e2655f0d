import type { Context } from '../base/context.ts';
import type { CacheOrigin, CacheSettings } from '../options/tables/cache-settings.ts';

/**
 * Replaces each preset with the caches that it stands for. A save passes `restored` and gets the same caches as the
 * restore did, whatever has been installed or written since. Without a preset, nothing is loaded or read.
 */
export async function expandPresets(
  all: readonly CacheSettings[],
  context: Context,
  signal?: AbortSignal,
  restored?: readonly { origin?: CacheOrigin | undefined }[],
): Promise<CacheSettings[]> {
  if (!all.some(({ preset }) => preset)) return [...all];
  let origins = restored?.flatMap(({ origin }) => (origin && all[origin.at] ? [origin] : [])) ?? [];
  if (origins.length === 0) origins = await (await import('./resolve.ts')).resolvePresets(all, context, signal);
  return origins.map((origin) => {
    const { preset: _, ...settings } = all[origin.at] as CacheSettings;
    const hasPresetKey = origin.filled !== undefined && settings.key === undefined;
    return { ...settings, ...origin.filled, origin, ...(hasPresetKey && { hasPresetKey }) };
  });
}
