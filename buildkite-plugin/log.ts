import { plainLine } from '../src/report/plain.ts';
import { Secrets } from '../src/report/secrets.ts';

/** What this process keeps out of all that it prints or leaves behind, with or without the agent's redactor. */
export const secrets: Secrets = new Secrets('[REDACTED]');

export function log(text: string): void {
  write(safe(text));
}

export function startGroup(title: string): void {
  write(`--- ${safe(title)}`);
}

export function warn(text: string): void {
  highlight('33', `Warning: ${text}`);
}

export function logError(text: string): void {
  highlight('31', `Error: ${text}`);
}

/** `^^^ +++` expands the log group, which would otherwise hide the line. */
function highlight(colour: string, text: string): void {
  write('^^^ +++');
  write(process.stdout.isTTY ? `\x1b[${colour}m${safe(text)}\x1b[0m` : safe(text));
}

function safe(text: string): string {
  return plainLine(secrets.hide(text));
}

function write(line: string): void {
  process.stdout.write(`${line}\n`);
}
