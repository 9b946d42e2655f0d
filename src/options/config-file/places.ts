/** Finds where a part of a parsed YAML value was written, so that a message can name the line. */
import { isAlias, isMap, isNode, isScalar, isSeq } from 'yaml';
import { lineAt, type ParsedYaml } from '../parse-yaml.ts';

/** The keys and indexes that lead to a part, such as `['caches', 0, 'path']`. */
export type Route = readonly (string | number)[];

interface Written {
  /** Where its key starts, or the item itself in a list. */
  start: number;
  node: unknown;
}

const startOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);

function childOf(parent: unknown, step: string | number, yaml: ParsedYaml): Written | undefined {
  const node = isAlias(parent) ? parent.resolve(yaml.document) : parent;
  if (isSeq(node) && typeof step === 'number') return { start: startOf(node.items[step]), node: node.items[step] };
  if (!isMap(node)) return undefined;
  const pair = node.items.find(({ key }) => isScalar(key) && key.source === step);
  if (pair) return { start: startOf(pair.key), node: pair.value };

  // The key may have come from another mapping, through `<<`.
  const merged = node.items.find(({ key }) => isScalar(key) && key.source === '<<')?.value;
  const origins = isSeq(merged) ? merged.items : [merged];
  return origins.map((origin) => childOf(origin, step, yaml)).find(Boolean);
}

/** Follows the route as far as it leads. */
function follow(route: Route, yaml: ParsedYaml): Written {
  let written: Written = { start: startOf(yaml.document.contents), node: yaml.document.contents };
  for (const step of route) {
    const child = childOf(written.node, step, yaml);
    if (!child) break;
    written = child;
  }
  return written;
}

export function lineOf(route: Route, yaml: ParsedYaml): number {
  return lineAt(yaml.text, follow(route, yaml).start);
}

/** Whether YAML has joined several lines into one value, as it does with a list that lacks its dashes. */
export function isFolded(route: Route, yaml: ParsedYaml): boolean {
  const { node } = follow(route, yaml);
  if (!isScalar(node) || !node.range) return false;
  const written = yaml.text.slice(node.range[0], node.range[1]);
  const lineCount = written.trim().split('\n').length;
  if (node.type === 'PLAIN') return lineCount > 1;
  // The first line of this form holds only the ">".
  return node.type === 'BLOCK_FOLDED' && lineCount > 2;
}
