import picomatch from 'picomatch';
import { onWindows } from '../base/raw-names.ts';

const flags = onWindows ? 'is' : 's';
const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true, fastpaths: false };

/** The source of an expression, without anchors, for a part of a segment that has no star. */
function sourceOf(run: string): string {
  // picomatch would read these as parts of a regular expression.
  const glob = run.replace(/\\.|\[[^\]]+\]|[(){}|+"]/gs, (part) => (part.length > 1 ? part : `\\${part}`));
  return picomatch.makeRe(glob, { ...options, windows: false, contains: true }).source;
}

/**
 * Tests a name against one segment of a pattern. Each run between two stars is matched at the first place where it
 * fits, which is always right. A single regular expression would backtrack for years on `*a*a*a*a*a*a*a*b`.
 */
export function wildcardTest(segment: string): (name: string) => boolean {
  const runs = [''];
  for (const [token] of segment.matchAll(/\\.|\[[^\]]+\]|\*+|./gs)) {
    if (token.startsWith('*')) runs.push('');
    else runs[runs.length - 1] += token;
  }
  const expressions = runs.flatMap((run, at) => {
    const [start, end] = [at === 0 ? '^' : '', at === runs.length - 1 ? '$' : ''];
    return run === '' ? [] : new RegExp(`${start}(?:${sourceOf(run)})${end}`, `g${flags}`);
  });
  return (name) => {
    let at = 0;
    for (const expression of expressions) {
      expression.lastIndex = at;
      if (!expression.test(name)) return false;
      at = expression.lastIndex;
    }
    return true;
  };
}
