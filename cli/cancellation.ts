import { cancelSignals } from '../src/base/controls.ts';
import { exitCodeOfSignal } from './exit-codes.ts';

/** Turns the first signal into an abort, so that work can clean up. A second one ends the process at once. */
export class Cancellation {
  /** The first signal that arrived. */
  cause: NodeJS.Signals | undefined;
  /** While this is set, every signal is passed to it, and none ends the process. */
  relay: ((signal: NodeJS.Signals) => void) | undefined;
  private readonly controller = new AbortController();

  constructor() {
    for (const name of cancelSignals) process.on(name, () => this.receive(name));
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  private receive(name: NodeJS.Signals): void {
    if (this.relay) this.relay(name);
    // A closing terminal sends SIGHUP right after the first signal, so SIGHUP does not count as a second one.
    else if (this.cause && name !== 'SIGHUP') process.exit(exitCodeOfSignal(name));
    this.cause ??= name;
    this.controller.abort();
  }
}
