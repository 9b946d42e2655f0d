import { cancelSignals } from '../src/base/controls.ts';
import { exitCodeOfSignal } from './exit-codes.ts';

/** Turns the first signal into an abort, so that work can clean up. A second one ends the process at once. */
export class Cancellation {
  /** The first signal that arrived. */
  cause: NodeJS.Signals | undefined;
  /** While set, it is given every signal, and the process stays until it is unset. */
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
    // A closing terminal sends SIGHUP on the heels of the cancel itself.
    else if (this.cause && name !== 'SIGHUP') process.exit(exitCodeOfSignal(name));
    this.cause ??= name;
    this.controller.abort();
  }
}
