import type { Environment } from '../base/context.ts';
import { proxySecrets } from '../network/proxy.ts';

/** Hiding anything shorter would garble ordinary words. */
const MIN_SECRET_LENGTH = 6;

/** A message may be cut off in the middle of a secret, so a secret is recognised by this many leading characters. */
const PREFIX_LENGTH = 24;

/** A signing key is recognised by its form, as an error about the options may quote one before it has been read. */
const SIGNING_KEY = /pitlane-private-[\w-]+/g;

/** These fields of a report hold one of a few fixed words, which must stay intact even if a secret matches one. */
const FIXED_FIELDS = [
  'status',
  'failure',
  'engine',
  'cause',
  'ground',
  'kind',
  'entryKind',
  'notDownloaded',
  'onlyFallback',
];

/** The secrets that a run is handed in its environment. */
export function secretsIn(env: Environment): string[] {
  const { ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN } = env;
  const variables = [ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN];
  return [...variables.flatMap((value) => value || []), ...proxySecrets(env)];
}

function* rangesOf(secret: string, text: string): Generator<[start: number, end: number]> {
  const start = secret.slice(0, PREFIX_LENGTH);
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + start.length)) {
    let length = start.length;
    while (length < secret.length && text[at + length] === secret[length]) length++;
    yield [at, at + length];
  }
}

/** Takes secrets out of text. Do that before escaping the text, as no masking recognises an escaped secret. */
export class Secrets {
  private readonly known = new Set<string>();
  private readonly mark: string;

  constructor(mark = '***') {
    this.mark = mark;
  }

  /** False if it was known already, or is too short to hide. */
  add(secret: string): boolean {
    const text = secret.trim();
    if (text.length < MIN_SECRET_LENGTH || this.known.has(text)) return false;
    this.known.add(text);
    return true;
  }

  hide(text: string): string {
    // Every match is found before any is replaced, because two tokens of one issuer start alike.
    const ranges = [...this.known].flatMap((secret) => [...rangesOf(secret, text)]).sort(([a], [b]) => a - b);
    let shown = '';
    let done = 0;
    for (const [start, end] of ranges) {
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
