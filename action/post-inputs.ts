/**
 * The runner evaluates a step's inputs again for its post step. Two composite actions deep it does so in the wrong
 * context, and they come out empty or wrong: https://github.com/actions/runner/issues/2030. So the main step keeps them.
 */
import { type Inputs, readInputs } from './inputs.ts';
import { readState, saveState, secrets } from './runner.ts';

const KEPT = 'inputs';
/** Stands in the state for an input that holds a secret. */
const WITHHELD = '(withheld)';

/** Each has a state variable of its own, as one variable may be too small for them all. */
const stateOf = (name: string): string => `input_${name.replaceAll('-', '_').toLowerCase()}`;

const isInComposite = (): boolean => Boolean(process.env.GITHUB_ACTION_PATH);

/** State passes through a file that the job's other steps can read, so a secret goes there only where it may be lost. */
export function keepInputs(inputs: Inputs): void {
  for (const [name, value] of Object.entries(inputs)) {
    if (!value) continue;
    const isWithheld = secrets.hide(value) !== value && !isInComposite();
    saveState(stateOf(name), isWithheld ? WITHHELD : value);
  }
  saveState(KEPT, 'true');
}

/** `decidedLate` are the inputs whose expressions may rest on the job's later steps, such as `save`. */
export function readKeptInputs(known: readonly string[], decidedLate: readonly string[]): Inputs {
  const now = readInputs(known);
  if (readState(KEPT) === undefined) return now;
  const kept: Inputs = Object.fromEntries(known.map((name) => [name, readState(stateOf(name))]));
  const hasLostAny = known.some((name) => kept[name] && !now[name]);
  if (!isInComposite() && !hasLostAny) for (const name of decidedLate) kept[name] = now[name];
  for (const name of known.filter((name) => kept[name] === WITHHELD)) {
    // Work can go on without a token, but not without a signing key or the list of caches.
    if (!now[name] && name !== 'token') throw new Error(`The runner did not hand "${name}" to the post step again.`);
    kept[name] = now[name];
  }
  return kept;
}
