import { resolve } from 'node:path';
import {
  type Anchor,
  type Anchors,
  childPath,
  isWildcard,
  literalOf,
  onWindows,
  type Pattern,
  splitAbsolute,
} from './patterns.ts';
import { wildcardTest } from './wildcard.ts';

/** One segment of one pattern, counted from the file system's root. */
interface Step {
  pattern: number;
  /** Absent for `**`. */
  test?: (name: string) => boolean;
  literal?: string;
  /** No wildcard comes before or in this step: the user named this very path. */
  named: boolean;
  /** Leads to the workspace or the home directory. */
  anchoring: boolean;
  next?: Step;
}

/** How the patterns stand towards one path. It is worked out from the parent's, so a walk tests each name once. */
export interface Match {
  /** The last pattern that matched this path or a folder above it, or -1. */
  readonly by: number;
  readonly selected: boolean;
  /** The path lies on the part of a pattern that has no wildcard. */
  readonly named: boolean;
  /** The path is an anchor, or a folder above one. */
  readonly anchoring: boolean;
  /** The steps that a child may take. */
  readonly steps: readonly Step[];
}

/**
 * A link may be followed only where the user wrote its path as the way to something else. Anything selected could
 * have come from an entry, and is taken as it is.
 */
export function followsLinks(match: Match): boolean {
  return match.anchoring || (match.named && !match.selected);
}

/** Decides which paths a list of patterns covers. A folder brings its contents, and the last match wins. */
export class Selection {
  readonly patterns: readonly Pattern[];
  readonly anchors: Anchors;
  /** The match for the empty path, whose children are the file system's roots. */
  readonly start: Match;

  /** `barred` are folders that are left out whatever the patterns say, unless a pattern names a path in one. */
  constructor(given: readonly Pattern[], anchors: Anchors, barred: readonly string[] = []) {
    const exclusions = barred.flatMap((folder): Pattern[] => {
      const reach = new Selection(given, anchors).at(folder, true);
      if (reach.named || (!reach.selected && reach.steps.length === 0)) return [];
      const [root = '', ...names] = splitAbsolute(folder);
      const segments = [root, ...names.map((name) => (onWindows ? name : name.replace(/[\\*?[]/g, '\\$&')))];
      return [{ anchor: 'root', segments, exclude: true, directoriesOnly: false }];
    });
    const patterns = [...given, ...exclusions];
    this.patterns = patterns;
    this.anchors = { workspace: resolve(anchors.workspace), home: resolve(anchors.home) };
    const steps = patterns.flatMap((pattern, at) => this.compile(pattern, at) ?? []);
    this.start = { by: -1, selected: false, named: true, anchoring: true, steps };
  }

  child(parent: Match, name: string, isDirectory: boolean): Match {
    if (parent.steps.length === 0 && !parent.named) return parent;
    let by = parent.by;
    let named = false;
    let anchoring = false;
    const steps = new Set<Step>();
    const take = (step: Step): void => {
      if (step.test === undefined) {
        // `**` takes this name and stays in play, or stands for no folder at all.
        steps.add(step);
        if (step.next) {
          take(step.next);
          return;
        }
      } else if (!step.test(name)) return;
      const pattern = this.patterns[step.pattern];
      named ||= step.named && !pattern?.exclude;
      anchoring ||= step.anchoring && !pattern?.exclude;
      if (step.next) steps.add(step.next);
      else if (isDirectory || !pattern?.directoriesOnly) by = Math.max(by, step.pattern);
    };
    for (const step of parent.steps) take(step);
    const selected = this.patterns[by]?.exclude === false;
    // An earlier pattern can no longer change anything below, but it may still lead to an anchor.
    return { by, selected, named, anchoring, steps: [...steps].filter((step) => step.pattern > by || step.anchoring) };
  }

  at(absolutePath: string, isDirectory: boolean): Match {
    const names = splitAbsolute(absolutePath);
    return names.reduce((match, name, at) => this.child(match, name, isDirectory || at < names.length - 1), this.start);
  }

  /** The children of a folder that can matter: a list of names, or `all` when the folder has to be read. */
  wanted(match: Match): string[] | 'all' {
    if (match.selected) return 'all';
    const names = new Set<string>();
    for (const step of match.steps) {
      if (this.patterns[step.pattern]?.exclude) continue;
      if (step.literal === undefined) return 'all';
      names.add(step.literal);
    }
    return [...names].sort();
  }

  anchorOf(match: Match): Anchor {
    return this.patterns[match.by]?.anchor ?? 'root';
  }

  /** Every path that the user named on the way to what is selected, and the selected roots themselves. */
  namedPaths(): string[] {
    const paths = new Set<string>();
    for (const first of this.start.steps) {
      if (this.patterns[first.pattern]?.exclude) continue;
      let path = '';
      for (let step: Step | undefined = first; step?.named; step = step.next) {
        path = childPath(path, step.literal ?? '');
        if (!step.next?.anchoring) paths.add(path);
      }
    }
    return [...paths];
  }

  private compile({ anchor, segments }: Pattern, pattern: number): Step | undefined {
    const own = segments.filter((segment) => segment !== '..');
    const ups = segments.slice(0, segments.length - own.length);
    const lead = anchor === 'root' ? own.splice(0, 1) : splitAbsolute(resolve(this.anchors[anchor], ...ups));
    const steps: Step[] = lead.map((name) => ({ pattern, ...literal(name), named: true, anchoring: true }));
    let named = true;
    for (const segment of own) {
      named &&= !isWildcard(segment);
      steps.push({ pattern, ...matcherFor(segment), named, anchoring: false });
    }
    for (const [at, step] of steps.entries()) step.next = steps[at + 1];
    return steps[0];
  }
}

function literal(text: string): Pick<Step, 'test' | 'literal'> {
  const folded = text.toLowerCase();
  return { literal: text, test: onWindows ? (name) => name.toLowerCase() === folded : (name) => name === text };
}

function matcherFor(segment: string): Pick<Step, 'test' | 'literal'> {
  if (segment === '**') return {};
  if (!isWildcard(segment)) return literal(literalOf(segment));
  return { test: wildcardTest(segment) };
}
