/** The key of a cache that was given none: `test-linux-x64-node=20@ci.yml`. */
import type { Context } from '../base/context.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { type TemplateInputs, workflowIdOf } from './expressions.ts';
import type { TemplatePiece } from './syntax.ts';
import { compileTemplate, type Template } from './template.ts';

/**
 * Whether a key that holds the job's id has to hold its workflow too, as another workflow may have a job of that id.
 * A Buildkite pipeline has a namespace to itself, unless the user sets one.
 */
export function needsWorkflowInKey({ name, namespace }: CacheSettings, context: Context): boolean {
  if (name !== undefined || context.job === '' || workflowIdOf(context) === '') return false;
  return context.platform !== 'buildkite' || namespace !== undefined;
}

function piecesBeforeWorkflow({ name }: CacheSettings, { context, leg }: TemplateInputs): TemplatePiece[] {
  const words = [name === undefined && context.job ? 'job' : 'id', 'os', 'arch'];
  if (leg.text) words.push('matrix');
  return words.flatMap((word) => ['-', { word, args: [] }]).slice(1);
}

/** The workflow comes last, so that a restore key such as `test-linux-` is a prefix of the key. */
export function defaultKey(settings: CacheSettings, inputs: TemplateInputs): Template {
  const pieces = piecesBeforeWorkflow(settings, inputs);
  if (needsWorkflowInKey(settings, inputs.context)) pieces.push('@', { word: 'workflow-file', args: [] });
  return compileTemplate(pieces, 'key');
}

/** The default key of release 1.0.0, which had no workflow in it. Undefined where the two are the same. */
export function formerDefaultKey(settings: CacheSettings, inputs: TemplateInputs): Template | undefined {
  if (!needsWorkflowInKey(settings, inputs.context)) return undefined;
  return compileTemplate(piecesBeforeWorkflow(settings, inputs), 'key');
}
