/**
 * The runner's workflow commands and files. Loading @actions/core for these few lines would bring an HTTP client
 * of 1 MB with it, and cost every step more than a small restore takes.
 */
import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { messageOf } from '../src/errors.ts';
import { plainLine } from '../src/report/plain.ts';
import { Secrets, secretsIn } from '../src/report/secrets.ts';

/** The runner masks only the log and the summary, and only a secret that is whole and unescaped. */
export const secrets: Secrets = new Secrets();

const safe = (text: string): string => plainLine(secrets.hide(text));

export function log(text: string): void {
  process.stdout.write(safe(text) + EOL);
}

export function debug(text: string): void {
  for (const line of text.split('\n')) command('debug', safe(line));
}

export function notice(text: string): void {
  command('notice', safe(text));
}

export function warn(text: string): void {
  command('warning', safe(text));
}

export function fail(text: string): void {
  command('error', safe(text));
  process.exitCode = 1;
}

export function mask(secret: string): void {
  if (secrets.add(secret)) command('add-mask', secret);
}

/** Masks these, and the secrets that the step is handed in its environment. */
export function maskSecrets(...more: (string | undefined)[]): void {
  for (const secret of [...secretsIn(process.env), ...more]) if (secret) mask(secret);
}

export function setOutput(name: string, value: string | undefined): void {
  if (value !== undefined) record('GITHUB_OUTPUT', 'set-output', name, value);
}

export function exportVariable(name: string, value: string): void {
  record('GITHUB_ENV', 'set-env', name, value);
}

export function saveState(name: string, value: string): void {
  record('GITHUB_STATE', 'save-state', name, value);
}

export function readState(name: string): string | undefined {
  return process.env[`STATE_${name}`] || undefined;
}

export function addSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, markdown);
  } catch (error) {
    warn(`The job summary could not be written: ${messageOf(error)}`);
  }
}

function record(variable: string, olderCommand: string, name: string, value: string): void {
  const file = process.env[variable];
  const delimiter = `pitlane_${randomUUID()}`;
  if (file) appendFileSync(file, [`${name}<<${delimiter}`, value, delimiter, ''].join(EOL));
  else command(`${olderCommand} name=${name}`, value);
}

function command(head: string, data: string): void {
  process.stdout.write(`::${head}::${data.replace(/[%\r\n]/g, encodeURIComponent)}${EOL}`);
}
