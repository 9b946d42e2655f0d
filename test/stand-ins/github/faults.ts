import { type Call, json, type Reply } from './router.ts';

export type Effect =
  /** Answers in place of the service, which does nothing. A body that is not text is sent as JSON. */
  | { effect: 'answer'; status: number; headers?: Record<string, string>; body?: unknown }
  /** Resets the connection; the service does nothing. */
  | { effect: 'reset' }
  /** Never answers and does nothing; with `at`, acts, sends that fraction of the reply's body and then falls silent. */
  | { effect: 'stall'; at?: number }
  /** Acts, sends the fraction `at` of the reply's body and closes the connection. */
  | { effect: 'cut'; at: number }
  /** Acts, then resets the connection (the default) or falls silent. */
  | { effect: 'lose-reply'; by?: 'reset' | 'stall' }
  /** Runs `action`, then serves the request: the way to expire a URL or lose a blob in the middle of a transfer. */
  | { effect: 'run'; action(call: Call): unknown };

export interface Trigger {
  /** How many requests to strike: 1 unless given; may be `Infinity`. */
  times?: number;
  /** How many matching requests to let through first. */
  skip?: number;
  when?(call: Call): boolean;
}

export interface Fault {
  /** How many requests it has struck. Assert on this, so that a test cannot pass because its fault never happened. */
  readonly struck: number;
  clear(): void;
}

interface Armed {
  kinds: string[];
  plan: Effect & Trigger;
  matched: number;
  struck: number;
}

export class Faults {
  readonly #armed = new Set<Armed>();
  readonly #known: Set<string>;

  constructor(known: string[]) {
    this.#known = new Set(known);
  }

  /** `*` stands for every kind of request. */
  add(kind: string | string[], plan: Effect & Trigger): Fault {
    const kinds = kind === '*' ? [...this.#known] : [kind].flat();
    const mistyped = kinds.find((name) => !this.#known.has(name));
    if (mistyped) throw new Error(`No request is of kind "${mistyped}". Use one of: ${[...this.#known].join(', ')}.`);
    const armed = { kinds, plan, matched: 0, struck: 0 };
    this.#armed.add(armed);
    return {
      get struck() {
        return armed.struck;
      },
      clear: () => void this.#armed.delete(armed),
    };
  }

  clear(): void {
    this.#armed.clear();
  }

  /** The effect of the earliest fault that is due on this request. */
  take(kind: string, call: Call): Effect | undefined {
    for (const armed of this.#armed) {
      const { times = 1, skip = 0, when } = armed.plan;
      if (armed.struck >= times || !armed.kinds.includes(kind) || when?.(call) === false) continue;
      if (++armed.matched <= skip) continue;
      armed.struck++;
      return armed.plan;
    }
    return undefined;
  }
}

export function replyOf({ status, headers, body = '' }: Extract<Effect, { effect: 'answer' }>): Reply {
  return typeof body === 'string' ? { status, headers, body: [Buffer.from(body)] } : json(status, body, headers);
}

/** What the platform says on its bad days: `github.fail('reserve', { ...answers.rateLimited(2), times: 3 })`. */
export const answers = {
  rateLimited: (seconds: number): Effect => ({
    effect: 'answer',
    status: 429,
    headers: { 'retry-after': String(seconds) },
    body: { code: 'resource_exhausted', msg: 'rate limit exceeded' },
  }),
  /** For `finalize`, straight after an upload. */
  notFoundYet: (): Effect => ({
    effect: 'answer',
    status: 404,
    body: { code: 'not_found', msg: 'cache entry not found' },
  }),
  /** Only the wording is known; the status is a guess. */
  overQuota: (): Effect => ({
    effect: 'answer',
    status: 403,
    body: { code: 'permission_denied', msg: 'insufficient usage to create cache entry' },
  }),
  /** For `reserve` and `finalize`. */
  refused: (message: string): Effect => ({ effect: 'answer', status: 200, body: { ok: false, message } }),
  /** A gateway's page, which is not JSON. */
  unavailable: (): Effect => ({
    effect: 'answer',
    status: 503,
    headers: { 'content-type': 'text/html' },
    body: '<html><body><h1>503 Service Unavailable</h1></body></html>',
  }),
};
