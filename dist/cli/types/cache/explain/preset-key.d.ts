import type { Cache } from '../cache.ts';
import { compareKeys } from './keys.ts';
import type { SeenEntry } from './seen-entry.ts';
/** Like `compareKeys`, but knows the fields of a preset's key. `fieldDiffers` tells whether a named one is a cause. */
export declare function compareWithCache({ identity, settings }: Cache, seen: SeenEntry): ReturnType<typeof compareKeys> & {
    fieldDiffers?: boolean;
};
