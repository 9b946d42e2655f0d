import type { Environment } from '../base/context.ts';
import { proxySecrets } from '../network/proxy.ts';

/** Hiding anything shorter would garble ordinary words. */
const SHORTEST = 6;

/** Messages are cut to a length, so this much of a secret's start is enough to know it by. */
const TELLING_START = 24;

/** Known by its shape, as an error about the options may quote one before it has been read. */
const SIGNING_KEY = /pitlane-private-[\w-]+/g;

/** The fields of a report that hold one of a few fixed words. */
const FIXED_FIELDS = ['status', 'failure', 'engine', 'cause', 'ground'];

/** The secrets that a run is handed in its environment. */
export function secretsIn(env: Environment): string[] {
  const { ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN } = env;
  const variables = [ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN];
  return [...variables.flatMap((value) => value || []), ...proxySecrets(env)];
}

function* placesOf(secret: string, text: string): Generator<[start: number, end: number]> {
  const start = secret.slice(0, TELLING_START);
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + start.length)) {
    let length = start.length;
    while (length < secret.length && text[at + length] === secret[length]) length++;
    yield [at, at + length];
  }
}

/** Takes secrets out of text. Do that before escaping it, after which a platform's own masking no longer finds them. */
export class Secrets {
  private readonly known = new Set<string>();
  private readonly mark: string;

  constructor(mark = '***') {
    this.mark = mark;
  }

  /** False if it was known already, or is too short to hide. */
  add(secret: string): boolean {
    const text = secret.trim();
    return text.length >= SHORTEST && this.known.size < this.known.add(text).size;
  }

  hide(text: string): string {
    // All are found before any is replaced, as two tokens of one issuer start alike.
    const places = [...this.known].flatMap((secret) => [...placesOf(secret, text)]).sort(([a], [b]) => a - b);
    let shown = '';
    let done = 0;
    for (const [start, end] of places) {
      if (start >= done) shown += text.slice(done, start) + this.mark;
      done = Math.max(done, end);
    }
    return (shown + text.slice(done)).replace(SIGNING_KEY, this.mark);
  }

  /** A copy of a report that is fit for an output, a summary or a file. */
  hideIn<Report extends object>(report: Report): Report {
    return JSON.parse(JSON.stringify(report), (field, value: unknown) =>
      typeof value === 'string' && !FIXED_FIELDS.includes(field) ? this.hide(value) : value,
    );
  }
}
