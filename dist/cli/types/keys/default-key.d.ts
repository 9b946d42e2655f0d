/** The key of a cache that was given none: `test-linux-x64-node=20@ci.yml`. */
import type { Context } from '../base/context.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { type TemplateInputs } from './expressions.ts';
import { type Template } from './template.ts';
/**
 * Whether a key that holds the job's id has to hold its workflow too, as another workflow may have a job of that id.
 * A Buildkite pipeline has a namespace to itself, unless the user sets one.
 */
export declare function needsWorkflowInKey({ name, namespace }: CacheSettings, context: Context): boolean;
/** The workflow comes last, so that a restore key such as `test-linux-` is a prefix of the key. */
export declare function defaultKey(settings: CacheSettings, inputs: TemplateInputs): Template;
/** The default key of release 1.0.0, which had no workflow in it. Undefined where the two are the same. */
export declare function formerDefaultKey(settings: CacheSettings, inputs: TemplateInputs): Template | undefined;
