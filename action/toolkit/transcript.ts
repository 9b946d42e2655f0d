import { ServiceError } from '../../src/network/call.ts';
import { secrets } from '../runner.ts';
import type { ToolkitMessage } from './messages.ts';

const MAX_OUTPUT_LENGTH = 20_000;
const MAX_CLAUSE_LENGTH = 400;

function clause(text: string): string {
  return secrets.hide(text).replace(/\s+/g, ' ').trim().slice(0, MAX_CLAUSE_LENGTH).toWellFormed().replace(/\.$/, '');
}

/** Collects what one call of the toolkit reports. It returns the same for a miss and a failure, so its log is read. */
export class Transcript {
  ended = false;
  /** The archive's size. */
  bytes = 0;
  private value: string | number | undefined;
  private errorText: string | undefined;
  /** Why a reservation was refused, which `errorText` leaves out. */
  private refusal: string | undefined;
  private status = 0;
  private output = '';

  add(message: ToolkitMessage): void {
    if (this.ended) return;
    if (message.kind === 'log') this.readLog(message.level, message.text);
    else if (message.kind === 'output') this.output = (this.output + message.text).slice(0, MAX_OUTPUT_LENGTH);
    else if (message.kind === 'response') this.status = message.status;
    else if (message.kind === 'returned') this.value = message.value;
    else this.errorText = message.text;
    this.ended = message.kind === 'returned' || message.kind === 'threw';
  }

  /** `undefined` for a miss. Throws for a failure. */
  matchedKey(): string | undefined {
    if (this.ended && this.errorText === undefined) return this.value === undefined ? undefined : String(this.value);
    throw this.failure();
  }

  /** False if the key is taken. Throws for a failure, after which v1 still returns an id. */
  wasSaved(): boolean {
    if (this.ended && this.errorText === undefined && this.value !== -1) return true;
    // Some v1 services say it with a 400.
    if (this.status === 409 || (this.status === 400 && /already exist/i.test(this.errorText ?? ''))) return false;
    throw this.failure();
  }

  private readLog(level: string, text: string): void {
    const size = /^(?:Cache Size: .*\(|File Size: )(\d+)/.exec(text)?.[1];
    if (size) this.bytes = Number(size);
    const [, step, cause] = /^Failed to (restore|save|reserve cache): (?:Error: )?(.*)$/s.exec(text) ?? [];
    if (step === 'reserve cache') this.refusal = cause;
    else if (step) this.errorText = cause;
    // A refused finalize is the one failure that comes without those words.
    else if (level === 'warning' && this.refusal === undefined) this.refusal = text;
  }

  private failure(): ServiceError {
    if (this.status === 407) {
      return new ServiceError('permanent', 'the proxy answered 407; check the user name and password in its variable');
    }
    const reserving = /^Unable to reserve cache with key .*?(?:More details: (.*))?$/s.exec(this.errorText ?? '');
    const details = reserving?.[1] === 'undefined' ? undefined : reserving?.[1];
    const cause = reserving
      ? (this.refusal ?? details ?? `the service answered ${this.status}`)
      : (this.errorText ?? this.refusal ?? 'it ended without a result');
    const denial = /cache (read|write) denied:.*/s.exec(cause)?.[0];
    if (denial) return new ServiceError('denied', clause(denial));
    const printed = this.output.trim() && ` (${clause(this.output)})`;
    const text = `the toolkit gave up: ${clause(cause)}${printed}`;
    return this.status === 429
      ? new ServiceError('throttled', `throttled: ${text}`)
      : new ServiceError('permanent', text);
  }
}
