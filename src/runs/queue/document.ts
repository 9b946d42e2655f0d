/** The queue of one group, as it is stored. docs/reference/format.md describes it. */

const queueFormat = 1;

/** Describes a run to the other runs of its group. */
export interface RunInfo {
  /** For people: "CI #42, deploy". */
  title: string;
  url: string;
  /** Its repository and branch, tag or pull request. Only commits of one lane are compared. */
  lane: string;
  commit: string;
}

/** A job of GitHub's, which is alive until the API says that it has ended. */
export interface GitHubJobId {
  run: number;
  attempt: number;
  /** Absent if GitHub's runner does not give the job's id. The job then counts as alive until its run ends. */
  id?: number | undefined;
}

export interface Ticket {
  /** Random, and known to its owner alone until it is written here. */
  id: string;
  state: 'waiting' | 'holding' | 'superseded';
  runner: RunInfo;
  /** The most runs at once that this one was configured for. */
  slots: number;
  /** Whether its run is in a mode in which a newer run replaces it. */
  replaceable: boolean;
  /** The heartbeat, which rises with each write by the ticket's owner. */
  beat: number;
  /** How long `beat` may stand still, in milliseconds, unless it has a `job`. */
  lease: number;
  job?: GitHubJobId | undefined;
  /** `joined`, `granted` and `expires` are times on the owner's clock. The first two are only for display. */
  joined: number;
  granted?: number | undefined;
  /** After this time anyone may drop the ticket, unless it holds a slot: clocks are not trusted to end a turn. */
  expires: number;
  fence?: number | undefined;
  /** The run that replaced it. */
  by?: RunInfo | undefined;
}

export interface Queue {
  format: typeof queueFormat;
  group: string;
  /** Rises with every write, so that no two versions have the same bytes. */
  revision: number;
  /** The number of the last grant. Each grant gets the next one, so that a deploy target can refuse an older holder. */
  fence: number;
  /** In order of arrival. */
  tickets: Ticket[];
  /** Runs that have had their turn, oldest first. `plan` and `approve` keep their runs here too: see `RunRecord`. */
  served: RunInfo[];
}

export function emptyQueue(group: string): Queue {
  return { format: queueFormat, group, revision: 0, fence: 0, tickets: [], served: [] };
}

/** Writing this changes nothing but proves that the read was current, since a write on top of a stale read fails. */
export const withNextRevision = (queue: Queue): Queue => ({ ...queue, revision: queue.revision + 1 });

type Fields = Record<string, unknown>;

const has = (value: unknown, type: string, ...fields: string[]): boolean =>
  fields.every((field) => typeof (value as Fields | null)?.[field] === type);
const isRunInfo = (value: unknown): boolean => has(value, 'string', 'title', 'url', 'lane', 'commit');

/** Records are checked because a damaged one could let an old run pass. */
function isRunRecord(record: Fields): boolean {
  const { place = 0, behind = [], state = 'passed' } = record ?? {};
  const hasState = ['asking', 'passed', 'ended'].includes(state as string);
  return isRunInfo(record) && typeof place === 'number' && Array.isArray(behind) && hasState;
}

function isTicket(ticket: Fields): boolean {
  return (
    has(ticket, 'string', 'id') &&
    has(ticket, 'number', 'slots', 'beat', 'lease', 'joined', 'expires') &&
    ['waiting', 'holding', 'superseded'].includes(ticket.state as string) &&
    isRunInfo(ticket.runner) &&
    (ticket.by === undefined || isRunInfo(ticket.by)) &&
    (ticket.job === undefined || has(ticket.job, 'number', 'run', 'attempt'))
  );
}

/** A document that cannot be read may hide a holder, so it is never taken for an empty one. */
export function parseQueue(text: string): Queue {
  let queue: Fields | undefined;
  try {
    queue = JSON.parse(text);
  } catch {
    queue = undefined;
  }
  if (Number(queue?.format) > queueFormat) {
    throw new Error('the queue was written by a newer release of pitlane; upgrade this one');
  }
  const all = (list: unknown, test: (one: Fields) => boolean): boolean => Array.isArray(list) && list.every(test);
  const hasHeader =
    has(queue, 'number', 'revision', 'fence') && has(queue, 'string', 'group') && queue?.format === queueFormat;
  if (hasHeader && all(queue?.tickets, isTicket) && all(queue?.served, isRunRecord)) return queue as unknown as Queue;
  throw new Error("the queue's document is damaged; once no run holds the group, delete it from the store");
}
