/** A Buildkite pipeline file, read so that it can be written again with the same meaning. */
import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parseDocument, type ScalarTag, stringify, visit } from 'yaml';
import { codeOf, messageOf } from '../../base/errors.ts';
import { decodeText } from '../../options/decode.ts';
import type { Refuse } from '../../options/option.ts';
import { isMapping } from '../../options/read-items.ts';
import type { BuildkiteStep } from './steps.ts';

/** Aliases and merges are written out. Nothing is interpolated: the agent does that, once, as it uploads. */
export interface Pipeline {
  [key: string]: unknown;
  steps: BuildkiteStep[];
}

const maxFileBytes = 4_000_000;

/** An unquoted scalar that may be a number or a boolean. It is written back as it was read: `1.10` is not `1.1`. */
class Unquoted {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  toString(): string {
    return this.source;
  }
}

const unquotedTag: ScalarTag = {
  tag: '!unquoted',
  default: true,
  identify: (value) => value instanceof Unquoted,
  resolve: (source) => source,
  stringify: ({ value }) => String(value),
};

const mayBeTyped = /^([-+.\d][\w.:+-]*\w|\d|true|false|yes|no|on|off|y|n)$/i;
const stepWords = ['wait', 'waiter', 'block', 'manual', 'input'];

export const isStep = (value: unknown): value is BuildkiteStep => isMapping(value) && !(value instanceof Unquoted);

function stepsIn(list: unknown, refuse: Refuse): BuildkiteStep[] {
  if (!Array.isArray(list) || list.length === 0) refuse('has no steps. List them under "steps:".');
  return list.map((step: unknown, at) => {
    if (typeof step === 'string' && stepWords.includes(step)) return { [step]: null };
    if (!isStep(step)) refuse(`has something other than a step as step ${at + 1}. Write it like "- command: make".`);
    return 'group' in step ? { ...step, steps: stepsIn(step.steps, refuse) } : step;
  });
}

export function parsePipeline(saved: Uint8Array | string, refuse: Refuse): Pipeline {
  const text = decodeText(saved) ?? refuse('is not UTF-8 or marked UTF-16 text. Save it as UTF-8.');
  const document = parseDocument(text, { schema: 'failsafe', merge: true, uniqueKeys: false, logLevel: 'error' });
  const [error] = document.errors;
  if (error) refuse(`is not valid YAML. ${error.message.split('\n')[0]?.replace(/:$/, '')}.`);
  visit(document, {
    Scalar(place, node) {
      if (place === 'key' || typeof node.value !== 'string' || node.tag?.endsWith(':str')) return;
      if (node.type !== 'PLAIN') return;
      if (/^(|~|null|Null|NULL)$/.test(node.value)) node.value = null;
      else if (mayBeTyped.test(node.value)) node.value = new Unquoted(node.value);
    },
  });
  let parsed: unknown;
  try {
    // The default of 100 would refuse one anchor shared by a long pipeline's steps.
    parsed = document.toJS({ maxAliasCount: 20_000 });
    // A step that holds itself would be written without end.
    JSON.stringify(parsed);
  } catch (error) {
    refuse(`is not valid YAML. ${messageOf(error).split('\n')[0]}.`);
  }
  const pipeline = isStep(parsed) ? parsed : { steps: parsed };
  return { ...pipeline, steps: stepsIn(pipeline.steps, refuse) };
}

/** `refuse` continues a sentence whose subject is the option that names the file. */
export async function readPipeline(file: string, directory: string, refuse: Refuse): Promise<Pipeline> {
  const refuseFile: Refuse = (problem) => refuse(`names ${file}, which ${problem}`);
  const stream = createReadStream(resolve(directory, file), { end: maxFileBytes });
  const bytes = await buffer(stream).catch((error: unknown) =>
    refuseFile(codeOf(error) === 'ENOENT' ? 'does not exist.' : `cannot be read (${messageOf(error)}).`),
  );
  if (bytes.length > maxFileBytes) refuseFile('is larger than 4 MB. Split it.');
  return parsePipeline(bytes, refuseFile);
}

/** Doubles each `$`, so that the agent expands nothing in the text when it uploads the pipeline. */
export function escapeInterpolation(text: string): string {
  return text.replaceAll('$', '$$$$');
}

export function pipelineText(pipeline: Pipeline): string {
  return stringify(pipeline, {
    customTags: [unquotedTag],
    defaultStringType: 'QUOTE_DOUBLE',
    doubleQuotedMinMultiLineLength: Number.POSITIVE_INFINITY,
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
}
