import { plainLine } from '../src/report/plain.ts';
import { Secrets } from '../src/report/secrets.ts';
import type { Section } from '../src/report/section.ts';

/** What this process keeps out of all that it prints or leaves behind, with or without the agent's redactor. */
export const secrets: Secrets = new Secrets('[REDACTED]');

/**
 * A group of Buildkite's log has no end: it lasts until the next heading. The agent writes one before each hook and
 * before the command, so only pitlane's own later lines could end up folded under a result. They get this heading.
 */
let heading = 'pitlane';
let needsHeading = false;

/** Names the group for a task's progress and warnings. It appears only if there are any. */
export function beginTask(title: string): void {
  heading = title;
  needsHeading = true;
}

export function log(text: string): void {
  writeUnderHeading(safe(text));
}

/** Shows the title, with the details folded below it. */
export function logSection({ title, details }: Section): void {
  startGroup(styled('1', safe(title)));
  for (const line of details) write(safe(line));
  needsHeading = true;
}

/** Shows one line that stays in view, as `log` would put it in a folded group. */
export function logResult(text: string): void {
  logSection({ title: text, details: [], essentials: [] });
}

export function warn(text: string): void {
  highlight('33', `Warning: ${text}`);
}

export function logError(text: string): void {
  highlight('31', `Error: ${text}`);
}

/** `^^^ +++` expands the log group, which would otherwise hide the line. */
function highlight(colour: string, text: string): void {
  writeUnderHeading('^^^ +++');
  write(styled(colour, safe(text)));
}

/** Buildkite opens a log's last `---` group by itself. With `~~~` ours stay folded, and the command's last one opens. */
function startGroup(title: string): void {
  write(`~~~ ${title}`);
}

function writeUnderHeading(line: string): void {
  if (needsHeading) startGroup(heading);
  needsHeading = false;
  write(line);
}

function styled(code: string, text: string): string {
  return process.stdout.isTTY ? `\x1b[${code}m${text}\x1b[0m` : text;
}

function safe(text: string): string {
  return plainLine(secrets.hide(text));
}

function write(line: string): void {
  process.stdout.write(`${line}\n`);
}
