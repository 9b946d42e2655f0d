import { isMapping } from '../options/read-items.ts';

/** A leg is one combination of a matrix's values, and so one of its jobs. */
export interface MatrixLeg {
  /** Equal for equal legs, and empty outside a matrix: `node=20,os=linux`. */
  text: string;
  /** The values by name. Empty unless the leg was given as JSON. */
  values: ReadonlyMap<string, string>;
}

const sortedEntries = (mapping: object): [string, unknown][] =>
  Object.entries(mapping).sort(([a], [b]) => (a < b ? -1 : 1));

function canonicalText(value: unknown): string {
  if (typeof value === 'string') return value;
  return JSON.stringify(value, (_, inner) => (isMapping(inner) ? Object.fromEntries(sortedEntries(inner)) : inner));
}

function parseJsonObject(written: string): object | undefined {
  try {
    const value: unknown = JSON.parse(written);
    return isMapping(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Outside a matrix, GitHub's `toJSON(matrix)` gives `null`, and Buildkite leaves `{{matrix}}` as it is. */
export function parseMatrixLeg(given: string): MatrixLeg {
  const written = given.trim();
  const mapping = parseJsonObject(written);
  if (!mapping) return { text: /^(null|\{\{\s*matrix\s*\}\})$/.test(written) ? '' : written, values: new Map() };
  const values = new Map(sortedEntries(mapping).map(([name, value]) => [name, canonicalText(value)]));
  const quoteIfNeeded = (text: string): string => (/[,="]/.test(text) ? JSON.stringify(text) : text);
  return { text: [...values].map((pair) => pair.map(quoteIfNeeded).join('=')).join(','), values };
}
