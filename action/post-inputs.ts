/**
 * The runner evaluates a step's inputs again for its post step. Two composite actions deep it does so in the wrong
 * context, and they come out empty or wrong: https://github.com/actions/runner/issues/2030. So the main step keeps them.
 */
import { type Inputs, readInputs } from './inputs.ts';
import { readState, saveState, secrets } from './runner.ts';

const KEPT = 'inputs';
/** The state holds this in place of an input that contains a secret. */
const WITHHELD = '(withheld)';

/** Each input has a state variable of its own, as one variable may be too small for them all. */
const stateOf = (name: string): string => `input_${name.replaceAll('-', '_').toLowerCase()}`;

const isInComposite = (): boolean => Boolean(process.env.GITHUB_ACTION_PATH);

/** Other steps can read the state, so a secret is kept only in a composite action, where the runner may lose it. */
export function keepInputs(inputs: Inputs): void {
  for (const [name, value] of Object.entries(inputs)) {
    if (!value) continue;
    const isWithheld = secrets.hide(value) !== value && !isInComposite();
    saveState(stateOf(name), isWithheld ? WITHHELD : value);
  }
  saveState(KEPT, 'true');
}

/** `decidedLate` are the inputs whose expressions may depend on the job's later steps, such as `save`. */
export function readKeptInputs(known: readonly string[], decidedLate: readonly string[]): Inputs {
  const fresh = readInputs(known);
  if (readState(KEPT) === undefined) return fresh;
  const kept: Inputs = Object.fromEntries(known.map((name) => [name, readState(stateOf(name))]));
  const hasLostAny = known.some((name) => kept[name] && !fresh[name]);
  if (!isInComposite() && !hasLostAny) for (const name of decidedLate) kept[name] = fresh[name];
  for (const name of known.filter((name) => kept[name] === WITHHELD)) {
    // Work can go on without a token, but not without a signing key or the list of caches.
    if (!fresh[name] && name !== 'token') throw new Error(`The runner did not hand "${name}" to the post step again.`);
    kept[name] = fresh[name];
  }
  return kept;
}
