/** Compares the commits of runs, to fill in `OrderedRun.behind`. */
import type { Descends } from '../../platforms/ancestry.ts';
import { areComparable, type OrderedRun } from './order.ts';

/** A comparison can cost a request, so only this many commits of passed runs are compared, and of ended runs. */
const mostCompared = 10;

function worthComparing(own: OrderedRun, others: readonly OrderedRun[]): OrderedRun[] {
  const comparable = others.filter((other) => areComparable(own, other));
  const latestCommits = (state: OrderedRun['state']): string[] => {
    const commits = comparable.filter((other) => other.state === state).map(({ commit }) => commit);
    return [...new Set(commits.toReversed())].slice(0, mostCompared);
  };
  // In a queue, a run that has ended without passing keeps nobody back.
  const commits = [...latestCommits('passed'), ...(own.mode === 'superseded' ? latestCommits('ended') : [])];
  return comparable.filter(({ state, commit }) => state === 'asking' || commits.includes(commit));
}

/** Gives the same runs, with `behind` filled in between `own` and each of the others. */
export async function compareCommits<Own extends OrderedRun, Other extends OrderedRun>(
  own: Own,
  others: readonly Other[],
  descends: Descends,
): Promise<{ own: Own; others: Other[] }> {
  const behind = [...own.behind];
  const behindOwn = new Set<OrderedRun>();
  for (const other of worthComparing(own, others)) {
    if (other.place < own.place && (await descends(other.commit, own.commit))) behind.push(other.place);
    if (other.place > own.place && (await descends(own.commit, other.commit))) behindOwn.add(other);
  }
  return {
    own: { ...own, behind },
    others: others.map((other) => (behindOwn.has(other) ? { ...other, behind: [...other.behind, own.place] } : other)),
  };
}
