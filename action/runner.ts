/** What the action tells the runner. All text passes through here, which hides secrets and disarms workflow commands. */
import * as core from '@actions/core';
import { messageOf } from '../src/base/errors.ts';
import { plainLine } from '../src/report/plain.ts';
import { Secrets, secretsIn } from '../src/report/secrets.ts';
import type { Section } from '../src/report/section.ts';

export { exportVariable, saveState } from '@actions/core';

/** The runner's own masking covers only the log and the summary, and only whole, unescaped secrets. */
export const secrets: Secrets = new Secrets();

const safe = (text: string): string => plainLine(secrets.hide(text));

export const log = (text: string): void => core.info(safe(text));
export const notice = (text: string): void => core.notice(safe(text));
export const warn = (text: string): void => core.warning(safe(text));
export const fail = (text: string): void => core.setFailed(safe(text));

/** Shows the title, with the details in a group that the log folds. */
export function logSection({ title, details }: Section): void {
  if (details.length === 0) {
    log(title);
    return;
  }
  core.startGroup(safe(title));
  for (const line of details) log(line);
  core.endGroup();
}

export function debug(text: string): void {
  for (const line of text.split('\n')) core.debug(safe(line));
}

export function mask(secret: string): void {
  if (secrets.add(secret)) core.setSecret(secret);
}

/** Masks the given values and the secrets in the step's environment. */
export function maskSecrets(...more: (string | undefined)[]): void {
  for (const secret of [...secretsIn(process.env), ...more]) if (secret) mask(secret);
}

export function setOutput(name: string, value: string | undefined): void {
  if (value !== undefined) core.setOutput(name, value);
}

export const readState = (name: string): string | undefined => core.getState(name) || undefined;

export async function addSummary(markdown: string): Promise<void> {
  // Some runners that are not GitHub's have no summaries.
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  try {
    await core.summary.emptyBuffer().addRaw(markdown).write();
  } catch (error) {
    warn(`The job summary could not be written: ${messageOf(error)}`);
  }
}
