/** The variables that each kind of child process gets. A secret of pitlane's reaches only those that need it. */
import type { Environment } from './context.ts';

/** The runner gives an action its inputs and its state as variables, with the token and the signing key among them. */
const stepVariables = /^(INPUT_|STATE_)/i;
const signingKey = /^PITLANE_SIGNING_KEY$/i;
const cacheServiceToken = /^ACTIONS_RUNTIME_TOKEN$/i;
const identityToken = /^ACTIONS_ID_TOKEN_REQUEST_TOKEN$/i;
const otherSecrets = /^(PITLANE_SLACK_WEBHOOK|BUILDKITE_API_TOKEN)$/i;

const withheld = {
  /** The user's own command gets all but the signing key, with which a build script could sign its own entries. */
  command: [signingKey],
  /** `buildkite-agent`, which puts the job's variables into the steps that it uploads. */
  agent: [signingKey],
  /** The process that runs GitHub's own cache client. */
  toolkit: [signingKey, stepVariables, otherSecrets, identityToken],
  /** A turn's keeper. To renew the store's credentials, a profile's program may have to ask GitHub who the job is. */
  keeper: [signingKey, stepVariables, otherSecrets, cacheServiceToken],
  /** git, a package manager and the like. The job's own credentials stay. */
  tool: [signingKey, stepVariables, otherSecrets, identityToken, cacheServiceToken],
};

export function environmentFor(child: keyof typeof withheld, env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !withheld[child].some((test) => test.test(name))));
}
