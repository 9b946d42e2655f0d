/** The one line that says what happened to a cache. */
import { formatBytes, formatCount, formatDuration } from '../base/units.ts';
import { mainCause } from './main-cause.ts';
import type { AnyOutcome, InScope, RestoreOutcome, SaveOutcome } from './report.ts';

/** Both parts are raw: each renderer escapes them. */
export interface Headline {
  /** What happened, and to which cache: "Saved node_modules for main". */
  event: string;
  /** How much, or why: "15,670 files, 80 MB in 2.1 s". */
  detail?: string | undefined;
}

export function headlineText({ event, detail }: Headline): string {
  return detail ? `${event}: ${detail}` : event;
}

/** " from main" or " for pull request 12", and nothing if the scope is not known. */
export function scopePhrase(preposition: 'from' | 'for', { branch, scope }: InScope): string {
  const name = branch ?? scope;
  return name ? ` ${preposition} ${name}` : '';
}

/** Makes a sentence fit to follow a colon. */
export function asClause(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1).replace(/\.$/, '');
}

const treeSize = ({ files, bytes }: AnyOutcome): string => `${formatCount(files, 'file')}, ${formatBytes(bytes)}`;

/** The toolkit engine counts no files, and knows only the size of its archive. */
function sizeAndTime(outcome: AnyOutcome): string {
  const size = outcome.files > 0 ? treeSize(outcome) : formatBytes(outcome.bytesTransferred);
  return `${size} in ${formatDuration(outcome.times.total)}`;
}

const withNote = (text: string, note: string | undefined): string => (note ? `${text} (${note})` : text);

/** The error itself is left out, because a warning or a failure follows with it. */
function failure(verb: string, { name, times }: AnyOutcome): Headline {
  return { event: `Failed to ${verb} ${name} after ${formatDuration(times.total)}` };
}

function describeMatch(outcome: RestoreOutcome): string {
  const what = outcome.status === 'fallback' ? `a fallback for ${outcome.name}` : outcome.name;
  return what + scopePhrase('from', outcome);
}

const whyMissed = ({ explanation, reason }: RestoreOutcome): string => mainCause(explanation) ?? asClause(reason);

const insteadOfDownload = { 'lookup-only': 'not downloaded', warm: 'marked as used and not downloaded' };

function matchHeadline(outcome: RestoreOutcome): Headline {
  const { notDownloaded, files, filesWritten, explanation } = outcome;
  const cause = mainCause(explanation);
  if (notDownloaded) {
    const size = files > 0 ? `${treeSize(outcome)}, ` : '';
    const detail = withNote(size + insteadOfDownload[notDownloaded], cause);
    return { event: `Found ${describeMatch(outcome)}`, detail };
  }
  const wasInPlace = files > 0 && filesWritten === 0 && !outcome.filesSpared;
  const size = wasInPlace ? `${treeSize(outcome)}, already in place` : sizeAndTime(outcome);
  return { event: `Restored ${describeMatch(outcome)}`, detail: withNote(size, cause) };
}

export function restoreHeadline(outcome: RestoreOutcome): Headline {
  switch (outcome.status) {
    case 'hit':
    case 'fallback':
      return matchHeadline(outcome);
    case 'miss':
      return { event: `Cache miss for ${outcome.name}`, detail: whyMissed(outcome) };
    case 'skipped':
      return { event: `Did not restore ${outcome.name}`, detail: asClause(outcome.reason) };
    case 'error':
      return failure('restore', outcome);
  }
}

/** For `explain`, which says what a restore would do. */
export function explainHeadline(outcome: RestoreOutcome): Headline {
  switch (outcome.status) {
    case 'hit':
      return { event: `Would restore ${describeMatch(outcome)}`, detail: 'an exact hit' };
    case 'fallback':
      return { event: `Would restore ${describeMatch(outcome)}`, detail: mainCause(outcome.explanation) };
    case 'miss':
      return { event: `Would miss ${outcome.name}`, detail: whyMissed(outcome) };
    case 'skipped':
      return { event: `Did not look up ${outcome.name}`, detail: asClause(outcome.reason) };
    case 'error':
      return failure('look up', outcome);
  }
}

function describeDelta({ changes, bytesTransferred, times }: SaveOutcome): string {
  const { changed = 0, removed = 0, retimed = 0 } = changes ?? {};
  const parts: string[] = [];
  if (changed > 0) parts.push(`${formatCount(changed, 'file')} changed`);
  if (removed > 0) parts.push(`${formatCount(removed)} removed`);
  if (parts.length === 0 && retimed > 0) parts.push(`${formatCount(retimed)} with a new time or mode`);
  parts.push(`${formatBytes(bytesTransferred)} in ${formatDuration(times.total)}`);
  return parts.join(', ');
}

const fallbackNotes = {
  'failed-job': 'only a fallback, as the job failed',
  incomplete: 'only a fallback, as files were left out',
};

function savedHeadline(outcome: SaveOutcome): Headline {
  const { name, entryKind, onlyFallback } = outcome;
  const event = `Saved ${name}${scopePhrase('for', outcome)}`;
  const note = onlyFallback && fallbackNotes[onlyFallback];
  if (entryKind === 'delta') return { event: `${event} as a delta`, detail: withNote(describeDelta(outcome), note) };
  if (entryKind === 'alias') {
    return { event: `${event} as an alias`, detail: withNote('the same files are stored already', note) };
  }
  return { event, detail: withNote(sizeAndTime(outcome), note) };
}

export function saveHeadline(outcome: SaveOutcome): Headline {
  const event = `Did not save ${outcome.name}`;
  switch (outcome.status) {
    case 'saved':
      return savedHeadline(outcome);
    case 'unchanged':
      return { event, detail: `nothing changed in ${formatCount(outcome.files, 'file')}` };
    case 'skipped':
      return { event, detail: asClause(outcome.reason) };
    case 'error':
      return failure('save', outcome);
  }
}
