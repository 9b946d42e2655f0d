import { isMapping } from '../options/read-items.ts';

/** The matrix leg of a job. */
export interface MatrixLeg {
  /** Equal for equal legs, and empty outside a matrix: `node=20,os=linux`. */
  text: string;
  /** By name, where the leg came as JSON. */
  values: ReadonlyMap<string, string>;
}

const sortedEntries = (mapping: object): [string, unknown][] =>
  Object.entries(mapping).sort(([a], [b]) => (a < b ? -1 : 1));

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return JSON.stringify(value, (_, inner) => (isMapping(inner) ? Object.fromEntries(sortedEntries(inner)) : inner));
}

function mappingIn(written: string): object | undefined {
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
  const mapping = mappingIn(written);
  if (!mapping) return { text: /^(null|\{\{\s*matrix\s*\}\})$/.test(written) ? '' : written, values: new Map() };
  const values = new Map(sortedEntries(mapping).map(([name, value]) => [name, textOf(value)]));
  const unambiguous = (text: string): string => (/[,="]/.test(text) ? JSON.stringify(text) : text);
  return { text: [...values].map((pair) => pair.map(unambiguous).join('=')).join(','), values };
}
