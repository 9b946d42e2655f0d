import { plainLine } from '../src/report/plain.ts';

const secrets = new Set<string>();

/** Keeps a secret out of what this process prints. False if it was known already. */
export function hide(secret: string): boolean {
  return secret !== '' && secrets.size < secrets.add(secret).size;
}

export function log(text: string): void {
  write(safe(text));
}

export function startGroup(title: string): void {
  write(`--- ${safe(title)}`);
}

export function warn(text: string): void {
  standOut('33', `Warning: ${text}`);
}

export function logError(text: string): void {
  standOut('31', `Error: ${text}`);
}

/** Also opens the group, which would otherwise hide the line. */
function standOut(colour: string, text: string): void {
  write('^^^ +++');
  write(process.stdout.isTTY ? `\x1b[${colour}m${safe(text)}\x1b[0m` : safe(text));
}

function safe(text: string): string {
  return plainLine([...secrets].reduce((shown, secret) => shown.replaceAll(secret, '[REDACTED]'), text));
}

function write(line: string): void {
  process.stdout.write(`${line}\n`);
}
