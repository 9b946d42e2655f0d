/** Reads the steps of a GitHub job or composite action. */
import type { YamlFile, YamlPlace } from '../document.ts';
import { listOf, type Mapping, mappingOf } from '../values.ts';

export interface Step {
  place: YamlPlace;
  /** The step as it is written. */
  value: Mapping;
  /** What it uses, in lower case and without a version, such as `actions/setup-node`. Empty for a `run` step. */
  action: string;
  /** The action's major version. A branch, or a commit with no version in a comment, is taken for the newest. */
  major: number;
  /** Whether it names its action by a commit. */
  isPinned: boolean;
  /** Its inputs as the action gets them: trimmed text, under names in lower case. */
  inputs: Record<string, string>;
}

export function stepsAt(file: YamlFile, list: YamlPlace): Step[] {
  return listOf(file.get(list)).map((_, index) => stepAt(file, [...list, index]));
}

function stepAt(file: YamlFile, place: YamlPlace): Step {
  const value = mappingOf(file.get(place));
  const [, name = '', ref = ''] = /^\s*([^@\s]*?)\/?(?:@(\S+))?\s*$/.exec(String(value.uses ?? '')) ?? [];
  const isPinned = /^[\da-f]{40}$/i.test(ref);
  const version = isPinned ? (file.node([...place, 'uses'])?.comment ?? '') : ref;
  const major = Number(/(?:^|\bv|\s)(\d+)(\.|\s|$)/.exec(version)?.[1] ?? Number.POSITIVE_INFINITY);
  const inputs: Step['inputs'] = {};
  for (const [input, text] of Object.entries(mappingOf(value.with)))
    inputs[input.toLowerCase()] = String(text ?? '').trim();
  return { place, value, action: name.toLowerCase(), major, isPinned, inputs };
}

export const isCheckout = ({ action }: Step): boolean => action === 'actions/checkout';

/** Whether it uses an action of this repository, as `./path` or `$/path`. */
export const isLocal = ({ action }: Step): boolean => /^(\.|\$\/)/.test(action);

export const isSetup = ({ action }: Step): boolean => /setup|toolchain|install|configure-aws-credentials/.test(action);

/** An `if` without the `${{ }}` around it. Empty if there is none. */
export function conditionOf({ if: condition = '' }: Mapping): string {
  return String(condition)
    .trim()
    .replace(/^\$\{\{(.*)\}\}$/s, '$1')
    .trim();
}

/** The `if` that all of these steps have. A cache that ran without them would only waste time. */
export function sharedCondition(steps: readonly Step[]): Mapping {
  const [condition = '', ...others] = steps.map(({ value }) => conditionOf(value));
  // These would make the step run after a checkout that has failed.
  const ignoresFailure = /\b(always|failure|cancelled)\(/.test(condition);
  const isShared = condition !== '' && others.every((other) => other === condition);
  const isAboutOtherCache = condition.includes('cache-hit');
  return isShared && !ignoresFailure && !isAboutOtherCache ? { if: steps[0]?.value.if } : {};
}

const ownCommit = /^\$\{\{\s*github\.(sha|ref|ref_name|head_ref|event\.pull_request\.head\.(sha|ref))\s*\}\}$/;
const ownRepository = /^\$\{\{\s*github\.(repository|event\.pull_request\.head\.repo\.full_name)\s*\}\}$/;

/** Why the files of this repository may not all be in the workspace for a step with this index and condition. */
export function checkoutProblem(steps: readonly Step[], index: number, condition: string): string | undefined {
  const [checkout, ...others] = steps.filter(isCheckout);
  if (!checkout) return 'has no checkout';
  const { path = '', repository, ref, 'sparse-checkout': sparse } = checkout.inputs;
  if (others.length > 0) return 'checks out more than once';
  if (steps.indexOf(checkout) >= index) return 'checks out only afterwards';
  if (sparse) return 'has a sparse checkout, which may lack the lock files';
  if (!/^(\.\/?)?$/.test(path)) return `checks out into ${path}`;
  if ((repository && !ownRepository.test(repository)) || (ref && !ownCommit.test(ref))) {
    return 'may check out another repository or commit, with other lock files';
  }
  const own = conditionOf(checkout.value);
  const isSure = (own === '' || own === condition) && !checkout.value['continue-on-error'];
  return isSure ? undefined : 'checks out only under a condition';
}

/** Why a job cannot have pitlane's step, whatever its checkout. */
export function jobProblem(job: Mapping, steps: readonly Step[]): string | undefined {
  // CodeQL fails a job that compiles nothing.
  if (steps.some(({ action }) => action === 'github/codeql-action/init')) {
    return 'runs CodeQL, which has to see everything compiled';
  }
  // Such a job mostly keeps an old checkout because its image cannot run today's Node.
  const hasOldCheckout = steps.some((step) => isCheckout(step) && step.major < 4);
  return job.container && hasOldCheckout ? 'runs in a container that may be too old for Node 24' : undefined;
}
