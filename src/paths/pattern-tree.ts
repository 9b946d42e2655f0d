/**
 * Patterns merged into a tree, with a node for each segment, counted from the file system's root. A name is looked up
 * among all of a node's literal children at once, so the time to match it does not grow with the number of patterns.
 */
import { resolve } from 'node:path';
import { onWindows } from '../base/raw-names.ts';
import { type Anchors, childPath, isWildcard, literalOf, type Pattern, splitAbsolute } from './patterns.ts';
import { wildcardTest } from './wildcard.ts';

/** A pattern is identified by its position in the list. This value means no pattern. */
export const noPattern = -1;

export class PatternNode {
  /** The name, the wildcard or the `**` that leads here. */
  readonly segment: string;
  readonly isGlobstar: boolean;
  /** Tests a name against the segment, if that is a wildcard. */
  test: ((name: string) => boolean) | undefined;
  literals: Map<string, PatternNode> | undefined;
  wildcards: Map<string, PatternNode> | undefined;
  globstar: PatternNode | undefined;

  /** The last pattern that ends here and matches a file, and the last that matches a folder. */
  lastForFile = noPattern;
  lastForFolder = noPattern;
  /** The last pattern that can match something below here, and the last such pattern that includes. */
  lastBelow = noPattern;
  lastInclusionBelow = noPattern;
  /** The last including pattern that ends here or passes through. */
  lastInclusion = noPattern;

  /** An including pattern gets here without a wildcard. */
  named = false;
  /** An including pattern without any wildcard ends here. */
  namedInFull = false;
  /** This is an anchor, or a folder above one. */
  anchorOrAbove = false;
  /** The real path, where the user named a link in full and it stands for what it leads to. */
  linkTarget: string | undefined;

  constructor(segment: string, isGlobstar = false) {
    this.segment = segment;
    this.isGlobstar = isGlobstar;
  }

  /** Adds the nodes that a child of this name leads to. */
  step(name: string, into: Set<PatternNode>): void {
    if (this.isGlobstar) into.add(this);
    const literal = this.literals?.get(keyOf(name));
    if (literal) into.add(literal);
    for (const wildcard of this.wildcards?.values() ?? []) {
      if (wildcard.test?.(name)) into.add(wildcard);
    }
    // `**` either matches this name or stands for no folder at all.
    this.globstar?.step(name, into);
  }

  literalChild(name: string): PatternNode {
    this.literals ??= new Map();
    const child = this.literals.get(keyOf(name)) ?? new PatternNode(name);
    this.literals.set(keyOf(name), child);
    return child;
  }

  wildcardChild(segment: string): PatternNode {
    if (segment === '**') {
      this.globstar ??= new PatternNode(segment, true);
      return this.globstar;
    }
    this.wildcards ??= new Map();
    const child = this.wildcards.get(segment) ?? new PatternNode(segment);
    child.test ??= wildcardTest(segment);
    this.wildcards.set(segment, child);
    return child;
  }
}

function keyOf(name: string): string {
  return onWindows ? name.toLowerCase() : name;
}

/** What a pattern spells out before its first wildcard. */
export interface NamedPart {
  /** The anchor, and then each path below it. The last is where a search for the pattern starts. */
  paths: string[];
  /** The pattern's last node, if it has no wildcard and is more than its anchor. */
  fullyNamedNode: PatternNode | undefined;
}

export function addPattern(root: PatternNode, pattern: Pattern, position: number, anchors: Anchors): NamedPart {
  const { anchor, segments, exclude, directoriesOnly } = pattern;
  const ownParts = segments.filter((segment) => segment !== '..');
  const dotDots = segments.slice(0, segments.length - ownParts.length);
  const anchorParts = anchor === 'root' ? ownParts.splice(0, 1) : splitAbsolute(resolve(anchors[anchor], ...dotDots));

  let node = root;
  const noteGoingBelow = (): void => {
    node.lastBelow = position;
    if (!exclude) node.lastInclusionBelow = position;
  };
  const descend = (child: PatternNode, named: boolean): void => {
    noteGoingBelow();
    node = child;
    if (exclude) return;
    node.lastInclusion = position;
    node.named ||= named;
  };

  let path = '';
  for (const name of anchorParts) {
    descend(node.literalChild(name), true);
    node.anchorOrAbove ||= !exclude;
    path = childPath(path, name);
  }
  const paths = [path];
  let named = true;
  for (const segment of ownParts) {
    named &&= !isWildcard(segment);
    descend(isWildcard(segment) ? node.wildcardChild(segment) : node.literalChild(literalOf(segment)), named);
    if (!named) continue;
    path = childPath(path, literalOf(segment));
    paths.push(path);
  }

  node.lastForFolder = position;
  if (!directoriesOnly) node.lastForFile = position;
  if (node.isGlobstar) noteGoingBelow();
  const isNamedInFull = named && ownParts.length > 0 && !exclude;
  node.namedInFull ||= isNamedInFull;
  return { paths, fullyNamedNode: isNamedInFull ? node : undefined };
}
