import type { Environment } from '../src/base/context.ts';
import { ConfigurationError } from '../src/base/errors.ts';

/** The options of one entry of `plugins:`, unchecked. */
export type Configuration = Record<string, unknown>;

export function isMap(value: unknown): value is Configuration {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function readConfiguration(env: Environment): Configuration {
  const text = env.BUILDKITE_PLUGIN_CONFIGURATION;
  if (!text) {
    throw new ConfigurationError(
      'The agent passed no BUILDKITE_PLUGIN_CONFIGURATION. It drops all of it when one option has no value, such as ' +
        '"key:" with nothing after it: give that option a value or remove it. Agents before v3.28.1 never pass it.',
    );
  }
  let configuration: unknown;
  try {
    configuration = JSON.parse(text);
  } catch {
    throw new ConfigurationError('BUILDKITE_PLUGIN_CONFIGURATION is not JSON. Remove whatever overwrites it.');
  }
  if (!isMap(configuration)) {
    throw new ConfigurationError('The plugin takes a map of options, such as "path: node_modules".');
  }
  return configuration;
}

/** Every plugin of the step, as its source and its options. */
export function listedPlugins(env: Environment): [source: string, options: unknown][] {
  try {
    const listed: unknown[] = JSON.parse(env.BUILDKITE_PLUGINS || '[]');
    return listed.filter(isMap).flatMap(Object.entries);
  } catch {
    return [];
  }
}
