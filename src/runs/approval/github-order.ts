/** Which of the requests at one gate are newer than this run's, and what that means in each mode. */
import type { ApprovalStatus } from '../../report/approval.ts';
import { ancestryFor } from '../ancestry.ts';
import { runnerOf } from '../group.ts';
import type { Runner } from '../queue/document.ts';
import type { GitHubGate } from './github-gate.ts';

export interface Request extends Runner {
  /** The run's id, its number and its branch. */
  run: string;
  number: string;
  branch: string;
  status: ApprovalStatus | 'cancelled';
  /** In milliseconds since the epoch. */
  deadline: number;
}

export interface Place<T> {
  /** The request that ends this run's. */
  successor: T | undefined;
  /** Older requests that are still unanswered. */
  ahead: T[];
  /** Unanswered requests whose time is up. */
  lapsed: T[];
}

/** Each comparison costs a request, so of the requests that have ended only the latest are compared. */
const endedCompared = 10;

export function newRequest({ context, settings }: GitHubGate, now: number): Request {
  const { build: run, buildNumber, branch } = context;
  const number = String(buildNumber ?? '');
  return { ...runnerOf(context), run, number, branch, status: 'pending', deadline: now + settings.expires };
}

export class Order {
  private readonly gate: GitHubGate;
  private readonly known = new Map<string, boolean>();

  constructor(gate: GitHubGate) {
    this.gate = gate;
  }

  /** `all` are in order of arrival. Without `own`, this run arrives now. */
  async place<T extends Request>(all: readonly T[], own: T | undefined): Promise<Place<T>> {
    const { mode } = this.gate.settings;
    const others = all.filter((other) => other !== own);
    const lapsed = others.filter(({ status, deadline }) => status === 'pending' && Date.now() > deadline);
    const place: Place<T> = { successor: undefined, ahead: [], lapsed };
    // In a queue, a run that has passed has passed before whoever came next.
    if (mode === 'parallel' || (mode === 'queued' && own?.status === 'approved')) return place;

    const { lane } = runnerOf(this.gate.context);
    const isLater = (other: T): boolean => own !== undefined && all.indexOf(other) > all.indexOf(own);
    const ends = (other: T): boolean => mode === 'superseded' || other.status === 'approved';
    const isOpen = (other: T): boolean => other.status === 'pending' && !lapsed.includes(other);
    const latest = others.filter((other) => ends(other) && (other.lane === lane || isLater(other)));
    for (const other of new Set([...others.filter(isOpen), ...latest.slice(-endedCompared)])) {
      const isNewer = await this.isNewer(other, other.lane === lane, isLater(other));
      if (isNewer && ends(other)) return { ...place, ahead: [], successor: other };
      if (!isNewer && isOpen(other)) place.ahead.push(other);
    }
    return place;
  }

  /** Descent decides where there is any, so that a slow or repeated run of an old commit is never the newer. */
  private async isNewer({ commit }: Request, sharesLane: boolean, isLater: boolean): Promise<boolean> {
    const own = this.gate.context.commit;
    if (!sharesLane || commit === own) return isLater;
    return isLater ? !(await this.descends(own, commit)) : this.descends(commit, own);
  }

  private async descends(commit: string, from: string): Promise<boolean> {
    const { context, settings, controls, signal } = this.gate;
    const pair = `${from} ${commit}`;
    if (!this.known.has(pair)) {
      const ancestry = ancestryFor({ ...context, commit: from }, settings.token, controls);
      this.known.set(pair, await ancestry.isNewer(commit, signal).finally(() => ancestry.close()));
    }
    return this.known.get(pair) === true;
  }
}

export const successorText = ({ title, url }: Runner): string => `That run is ${title}: ${url}`;
