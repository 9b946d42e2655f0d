/** Which run may still pass a gate, kept in the store. Nobody waits here: an unanswered request is overtaken. */
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import { ancestryFor } from '../ancestry.ts';
import type { Queue, Runner } from '../queue/document.ts';
import { within } from '../queue/line.ts';
import { openLine } from '../queue/open.ts';

/** A run at the gate. */
export interface Caller extends Runner {
  build: string;
  branch: string;
  mode: 'queued' | 'superseded';
  stale: 'skip' | 'run';
  /** When its request expires. */
  deadline: number;
  /** Rises with each arrival. */
  place: number;
  /** The places of earlier arrivals whose commits descend from this one's. */
  behind: number[];
  state: 'asking' | 'passed' | 'ended';
}

export interface Standing {
  own: Caller;
  /** The run that has ended this one's request. */
  successor?: Caller | undefined;
  /** Whether another run had ended it before, and said so. */
  wasEnded: boolean;
  /** The requests of others that have just ended. */
  ended: { caller: Caller; status: 'superseded' | 'expired' }[];
}

const keptPassed = 20;
const keptOthers = 40;

const isNewer = (one: Caller, than: Caller): boolean =>
  one.place > than.place ? !one.behind.includes(than.place) : than.behind.includes(one.place);

function ends(other: Caller, own: Caller): boolean {
  if (!isNewer(other, own)) return false;
  if (own.mode === 'queued') return own.stale === 'skip' && other.state === 'passed';
  return own.stale === 'skip' || other.place > own.place;
}

/** Each tag is a lane of its own, but releases follow one another like the commits of a branch. */
const lineageOf = ({ lane }: Runner): string => lane.replace(/ tags\/.*/, ' tags');

function settle(queue: Queue, wanted: Caller, now: number): { queue: Queue; result: Standing } {
  const callers = queue.served as Caller[];
  const before = callers.find(({ build }) => build === wanted.build);
  const others = callers.filter((one) => one !== before);
  const successor = others.findLast((other) => ends(other, wanted));
  // Having passed stays on record, as the steps may have been uploaded.
  const state = before?.state === 'passed' ? 'passed' : successor ? 'ended' : wanted.state;
  const own: Caller = { ...wanted, state };
  const ended = others.flatMap((caller): Standing['ended'] => {
    if (caller.state !== 'asking') return [];
    if (now > caller.deadline) return [{ caller, status: 'expired' }];
    return !successor && ends(own, caller) ? [{ caller, status: 'superseded' }] : [];
  });
  const all = others.map(
    (one): Caller => (ended.some(({ caller }) => caller === one) ? { ...one, state: 'ended' } : one),
  );
  // A run that is turned away as it arrives must not come to supersede anybody.
  if (before || !successor) all.push(own);
  const served = [
    ...all.filter((one) => one.state === 'passed').slice(-keptPassed),
    ...all.filter((one) => one.state !== 'passed').slice(-keptOthers),
  ];
  return {
    queue: { ...queue, revision: queue.revision + 1, fence: Math.max(queue.fence, own.place), served },
    result: { own, successor, wasEnded: before?.state === 'ended', ended },
  };
}

export class Order {
  private readonly where: { store: string; group: string };
  private readonly context: Context;
  private readonly controls: Controls;

  constructor(where: { store: string; group: string }, context: Context, controls: Controls) {
    this.where = where;
    this.context = context;
    this.controls = controls;
  }

  /** Commits are compared here alone, so that a tally needs no checkout. Arriving again keeps the place. */
  arrive(run: Omit<Caller, 'place' | 'behind' | 'state'>): Promise<Standing> {
    const ancestry = ancestryFor(this.context, undefined, this.controls);
    return this.change(async (queue, signal) => {
      const callers = queue.served as Caller[];
      const known = callers.find(({ build }) => build === run.build);
      if (known) return settle(queue, known, this.context.now());
      const rivals = callers.filter((other) => lineageOf(other) === lineageOf(run));
      const later = new Set<string>();
      for (const commit of new Set(rivals.map((rival) => rival.commit))) {
        if (await ancestry.isNewer(commit, signal)) later.add(commit);
      }
      const behind = rivals.filter(({ commit }) => later.has(commit)).map(({ place }) => place);
      return settle(queue, { ...run, place: queue.fence + 1, behind, state: 'asking' }, this.context.now());
    }).finally(() => ancestry.close());
  }

  /** One write both checks and records, so that of two runs approved at once the older cannot pass second. */
  move(own: Caller, state: Caller['state']): Promise<Standing> {
    return this.change(async (queue) => {
      if (queue.fence >= own.place) return settle(queue, { ...own, state }, this.context.now());
      throw new Error('The store has lost its record of this request. Set "store" to one that every agent shares.');
    });
  }

  private async change(
    decide: (queue: Queue, signal: AbortSignal) => Promise<{ queue: Queue; result: Standing }>,
  ): Promise<Standing> {
    const { controls, context, where } = this;
    const line = await openLine(where, `${where.group} gate`, context, controls);
    const silent = new Error('The store did not answer within two minutes. Check "store", and retry this job.');
    const attempt = async (signal: AbortSignal): Promise<Standing> =>
      (await line.change((queue) => decide(queue, signal), signal)).result;
    const outer = controls.signal ?? new AbortController().signal;
    return within(line.clock, 120_000, silent, outer, attempt).finally(() => line.store.close());
  }
}
