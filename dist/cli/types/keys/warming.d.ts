/** A job that warms a cache is of use only if other jobs arrive at its key and its paths. */
import type { Context } from '../base/context.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { type Template } from './template.ts';
export declare function checkWarmable(settings: CacheSettings, key: Template, paths: Template[], context: Context): void;
