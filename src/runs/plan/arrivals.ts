/** The runs that were last planned for a group, kept in the store. A platform's own group remembers none of them. */
import { isDeepStrictEqual } from 'node:util';
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import { ancestryFor } from '../ancestry.ts';
import type { Queue, Runner } from '../queue/document.ts';
import { type Line, within } from '../queue/line.ts';
import { openLine } from '../queue/open.ts';

const keptPerLane = 5;
const kept = 200;
const limit = 120_000;

/** One run's place in the record. */
export interface Arrival extends Pick<PlanSettings, 'store' | 'token' | 'supersedePer'> {
  group: string;
  runner: Runner;
}

function withServed(queue: Queue, served: Runner[]): Queue {
  return { ...queue, revision: queue.revision + 1, served };
}

function trimmed(served: Runner[]): Runner[] {
  const isRecent = ({ lane }: Runner, at: number): boolean =>
    served.slice(at).filter((later) => later.lane === lane).length <= keptPerLane;
  return served.filter(isRecent).slice(-kept);
}

export class Arrivals {
  private readonly arrival: Arrival;
  private readonly context: Context;
  private readonly controls: Controls;

  constructor(arrival: Arrival, context: Context, controls: Controls) {
    this.arrival = arrival;
    this.context = context;
    this.controls = controls;
  }

  /** Records this run as the newest. If a descendant of its commit came before, it gives that run instead. */
  async arrive(): Promise<Runner | undefined> {
    const { runner, token } = this.arrival;
    const ancestry = ancestryFor(this.context, token, this.controls);
    try {
      return await this.change(async (queue, signal) => {
        if (isDeepStrictEqual(queue.served.at(-1), runner)) return { queue, result: undefined };
        for (const other of queue.served.toReversed()) {
          const isRival = other.lane === runner.lane && other.commit !== runner.commit;
          if (isRival && (await ancestry.isNewer(other.commit, signal))) return { queue, result: other };
        }
        return { queue: withServed(queue, trimmed([...queue.served, runner])), result: undefined };
      });
    } finally {
      ancestry.close();
    }
  }

  /** For a run that never got into the group, so that no waiter steps aside for it. */
  withdraw(): Promise<void> {
    return this.change(async (queue) => {
      const at = queue.served.findLastIndex((one) => isDeepStrictEqual(one, this.arrival.runner));
      return { queue: at < 0 ? queue : withServed(queue, queue.served.toSpliced(at, 1)), result: undefined };
    });
  }

  /** The run that has replaced this one, if any has. */
  successor(): Promise<Runner | undefined> {
    const { runner, supersedePer } = this.arrival;
    return this.change(async (queue) => {
      const newest = queue.served.findLast(({ lane }) => supersedePer === 'group' || lane === runner.lane);
      if (newest) return { queue, result: isDeepStrictEqual(newest, runner) ? undefined : newest };
      throw new Error('The store holds no record of this run. Set "store" to one that every agent shares.');
    });
  }

  private async change<T>(
    decide: (queue: Queue, signal: AbortSignal) => Promise<{ queue: Queue; result: T }>,
  ): Promise<T> {
    const { store, token, group } = this.arrival;
    // No name that a user gives holds a space, so this is no queue of `turn`.
    const line: Line = await openLine({ store, token }, `${group} planned`, this.context, this.controls);
    const late = new Error('The store that records the newest run did not answer within two minutes. Check "store".');
    try {
      const outer = this.controls.signal ?? new AbortController().signal;
      const changed = await within(line.clock, limit, late, outer, (signal) =>
        line.change((queue) => decide(queue, signal), signal),
      );
      return changed.result;
    } finally {
      line.store.close();
    }
  }
}
