/** Sums up the bytes in a store before and after pruning, by scope and by cache. */
import type { Share, Usage } from '../report/prune.ts';
import { keyOf, keyPatternOf, newestFirst } from '../stores/naming/names.ts';
import { describeScope } from '../stores/naming/scope.ts';
import type { StoredEntry } from '../stores/store.ts';

export function usageOf(entries: readonly StoredEntry[], gone: ReadonlySet<StoredEntry>): Usage {
  const sharesBy = (labelOf: (entry: StoredEntry) => string, inOrder: readonly StoredEntry[]): Share[] => {
    const shares = new Map<string, Share>();
    for (const entry of inOrder) {
      const label = labelOf(entry);
      const share = shares.get(label) ?? { label, before: 0, after: 0 };
      share.before += entry.size;
      if (!gone.has(entry)) share.after += entry.size;
      shares.set(label, share);
    }
    return [...shares.values()].sort((a, b) => b.before - a.before);
  };
  // A listing does not hold the cache's name, so a family is labelled with its newest key.
  const names = new Map<string, string>();
  const nameOf = ({ name, outsider }: StoredEntry): string => {
    if (outsider === 'other-namespace') return 'other namespaces';
    const label = names.get(name.family) ?? keyPatternOf(keyOf(name)) + (outsider ? ' (another tool)' : '');
    names.set(name.family, label);
    return label;
  };
  const byScope = sharesBy(({ scope }) => describeScope({ ...scope, part: '' }), entries);
  const total = (when: 'before' | 'after'): number => byScope.reduce((sum, share) => sum + share[when], 0);
  return {
    before: total('before'),
    after: total('after'),
    byScope,
    byCache: sharesBy(nameOf, entries.toSorted(newestFirst)),
  };
}
