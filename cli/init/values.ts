/** Reads the plain values of a parsed YAML file, any of which may have another shape than expected. */
import { isMapping } from '../../src/options/read-items.ts';

/** A YAML mapping. Where it holds options, its keys are their public names, as they are written in a file. */
export type Mapping = Record<string, unknown>;

export const mappingOf = (value: unknown): Mapping => (isMapping(value) ? value : {});

export const listOf = (value: unknown): unknown[] => [value ?? []].flat();

export function pickKeys(mapping: unknown, ...keys: string[]): Mapping {
  return Object.fromEntries(Object.entries(mappingOf(mapping)).filter(([key]) => keys.includes(key)));
}

export const withoutUnset = (mapping: Mapping): Mapping =>
  Object.fromEntries(Object.entries(mapping).filter(([, value]) => (value ?? '') !== '' && listOf(value).length > 0));
