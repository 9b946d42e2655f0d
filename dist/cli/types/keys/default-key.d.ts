/** The key of a cache that was given none: `test-linux-x64-node=20@ci.yml`. */
import type { Context } from '../context/context.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import { type Facts } from './expressions.ts';
import { type Template } from './template.ts';
/**
 * Whether a key that holds the job's id has to hold its workflow too, as another workflow may have a job of that id.
 * A Buildkite pipeline has a namespace to itself, unless the user sets one.
 */
export declare function needsWorkflowInKey({ name, namespace }: CacheSettings, context: Context): boolean;
/** The workflow comes last, so that a restore key such as `test-linux-` is a prefix of it. */
export declare function defaultKey(settings: CacheSettings, facts: Facts): Template;
/** What release 1.0.0 used, where that is another key. */
export declare function formerDefaultKey(settings: CacheSettings, facts: Facts): Template | undefined;
