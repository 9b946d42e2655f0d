/** Reads an option whose value is a list of mappings, such as `caches`. */
import type { Refuse } from './option.ts';
import { parseYaml } from './parse-yaml.ts';
import { isTooLong, tooLong } from './size-limit.ts';

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value of an option of the kind `items`: a list, or YAML as text or as a file's bytes. */
export async function readItems(given: unknown, example: string, refuse: Refuse): Promise<Record<string, unknown>[]> {
  const isYaml = typeof given === 'string' || given instanceof Uint8Array;
  const value = isYaml ? (await parseYaml(given, refuse)).value : given;
  if (isTooLong(value)) refuse(`is, with its aliases written out, ${tooLong}`);
  if (isMapping(value) && 'caches' in value) {
    refuse('starts with "caches:", as a configuration file does. Remove that line, or name the file with "config".');
  }
  if (!Array.isArray(value) || value.length === 0) refuse(`must be a list of one or more items, such as "${example}".`);
  const stray = value.findIndex((item) => !isMapping(item));
  if (stray >= 0) refuse(`has no options in item ${stray + 1}. Write each item like "${example}".`);
  return value;
}
