import type { Option, OptionKind } from '../../src/options/option.ts';
import { maxCaches } from '../../src/options/tables/cache-options.ts';
import { configFileOptions, ignoredTopLevelKeys } from '../../src/options/tables/config-file-options.ts';

/** The file's parser reads every scalar as text, so `key: 1` and `name: true` are both fine. */
const scalar = { type: ['string', 'number', 'boolean'] };

/** An editor completes the words of an `enum`, so a list of known words spells them out. */
function wordsSchema(choices: readonly string[]): object {
  const word = `(${choices.join('|')})`;
  const severalInOneText = { type: 'string', pattern: `^${word}([\\s,]+${word})+\\s*$` };
  return { anyOf: [{ enum: choices }, { type: 'array', items: { enum: choices }, minItems: 1 }, severalInOneText] };
}

function schemaOf({ shape, choices, schema }: OptionKind<unknown>): object {
  if (shape === 'text') return scalar;
  if (shape !== 'list') return schema;
  return choices ? wordsSchema(choices) : { type: [...scalar.type, 'array'], items: scalar };
}

/** The JSON Schema of `.pitlane.yml`, for editors. */
export function configSchema(): object {
  const properties = Object.values<Option>(configFileOptions).map(({ name, help, kind }) => [
    name,
    { description: help, ...schemaOf(kind) },
  ]);
  const cache = {
    type: 'object',
    properties: Object.fromEntries(properties),
    additionalProperties: false,
    anyOf: [{ required: ['path'] }, { required: ['preset'] }],
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: '.pitlane.yml',
    description: "Defines a project's caches once, for pitlane's GitHub action, Buildkite plugin and command.",
    type: 'object',
    properties: {
      caches: {
        description: 'The caches. Each needs a `path` or a `preset`. A step uses them all, unless it sets `only`.',
        type: 'array',
        minItems: 1,
        maxItems: maxCaches,
        items: cache,
      },
    },
    patternProperties: { [ignoredTopLevelKeys.source]: {} },
    additionalProperties: false,
    required: ['caches'],
  };
}
