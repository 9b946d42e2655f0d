export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

/** The service's time: the real one, plus whatever a test has skipped. */
export class Clock {
  #skipped = 0;

  now(): number {
    return Date.now() + this.#skipped;
  }

  advance(milliseconds: number): void {
    this.#skipped += milliseconds;
  }
}
