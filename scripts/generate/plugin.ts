import { type Option, optionsFor } from '../../src/options/option.ts';
import { cacheOptions, itemOptions, maxCaches } from '../../src/options/tables/cache-options.ts';
import { pluginTasks } from '../../src/options/tables/plugin-tasks.ts';

function closedSchema(
  table: Record<string, Option>,
  extras: Record<string, object> = {},
  more: [string, object][] = [],
): object {
  const properties = optionsFor(table, 'plugin').map(({ name, help, kind }) => [
    name,
    { description: help, ...kind.schema, ...extras[name] },
  ]);
  return { type: 'object', properties: Object.fromEntries([...properties, ...more]), additionalProperties: false };
}

export function pluginManifest(): object {
  const tasks = Object.entries(pluginTasks).map(([key, { help, options }]): [string, object] => [
    key,
    { description: help, anyOf: [closedSchema(options), { enum: [true, false, 'true', 'false'] }] },
  ]);
  return {
    name: 'pitlane',
    description: 'Restores caches before the command and saves them after it.',
    author: 'The pitlane authors',
    // The hooks fetch Node where it is missing, and Windows has no bash.
    requirements: [],
    configuration: closedSchema(
      cacheOptions,
      {
        caches: { minItems: 1, maxItems: maxCaches, items: closedSchema(itemOptions) },
      },
      tasks,
    ),
  };
}
