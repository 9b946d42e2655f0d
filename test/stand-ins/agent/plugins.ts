import { basename, resolve } from 'node:path';
import { scratch, writeTree } from '../../support/trees.ts';
import type { Variables } from '../process.ts';

export interface Plugin {
  directory: string;
  name: string;
  configuration: unknown;
}

/** This repository as an entry of `plugins:`. */
export function pitlane(configuration: unknown = {}, directory = resolve(import.meta.dirname, '../../..')): Plugin {
  return { directory, name: 'pitlane', configuration };
}

/** Another plugin, from the Bash text of its hooks: `otherPlugin({ 'pre-command': 'cd app' })`. */
export function otherPlugin(hooks: Record<string, string>, configuration: unknown = {}): Plugin {
  const files = Object.entries(hooks).map(([hook, script]) => [`hooks/${hook}`, `#!/bin/bash\n${script}\n`]);
  const directory = writeTree(resolve(scratch(), 'other'), Object.fromEntries(files));
  return { directory, name: basename(directory), configuration };
}

function flatten(prefix: string, value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || value === null) return [[prefix, value]];
  return Object.entries(value).flatMap(([key, inner]) =>
    flatten(`${prefix}_${key.toUpperCase().replace(/[-\s]/g, '_')}`, inner),
  );
}

function sortKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** What the plugin's hooks are told. A null anywhere in the configuration loses all of it. */
export function variablesOf({ name, configuration }: Plugin, version: 3 | 4): Variables {
  const flat = flatten(`BUILDKITE_PLUGIN_${name.toUpperCase()}`, configuration);
  if (flat.some(([, value]) => value === null)) return {};
  const aliases = version === 3 ? flat.map(([key, value]) => [key.replace(/_+/g, '_'), value]) : [];
  return {
    ...Object.fromEntries([...aliases, ...flat].map(([key, value]) => [key, String(value)])),
    BUILDKITE_PLUGIN_NAME: name.toUpperCase(),
    BUILDKITE_PLUGIN_CONFIGURATION: JSON.stringify(configuration, sortKeys),
  };
}
