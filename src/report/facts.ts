/** The details that the log and the summary list under each restore or save. */
import { formatBytes, formatCount, formatDuration, formatMinute } from '../base/units.ts';
import type { Explanation } from './explanation.ts';
import { remediesFor } from './main-cause.ts';
import { causeTexts } from './prune.ts';
import type { AnyOutcome, KeyPart, RestoreOutcome, SaveOutcome } from './report.ts';
import type { Fact } from './section.ts';

const FILES_SHOWN = 10;

/** What both the log and the summary say about an outcome besides its headline. */
export function factsOf(outcome: AnyOutcome): Fact[] {
  const restore = 'restoreKeys' in outcome ? outcome : undefined;
  const save = 'omitted' in outcome ? outcome : undefined;
  const facts: [string, (string | undefined)[]][] = [
    ['result', [outcome.reason]],
    ['key', [outcome.key]],
    ['nearest', [describeNearest(restore?.explanation)]],
    ['why', explanationLines(restore?.explanation)],
    ['remedy', remediesFor(restore?.explanation)],
    ['key parts', outcome.keyParts.flatMap(describePart)],
    ['restore keys', restore?.restoreKeys ?? []],
    ['matched', [restore?.matchedKey === outcome.key ? undefined : restore?.matchedKey]],
    ['paths', shortPaths(outcome.paths)],
    ['defined in', [outcome.configFile]],
    ['store', [outcome.store]],
    ['engine', [outcome.engine === 'toolkit' ? 'toolkit' : undefined]],
    ['kernel', [outcome.kernelReason && `TypeScript, not the native one: ${outcome.kernelReason}`]],
    ['scope', [outcome.scope]],
    ['rests on', [outcome.base && `${outcome.base.key} (${outcome.base.scope})`]],
    ['aliases', save?.aliases ?? []],
    ['size', [describeSize(outcome, restore ? 'downloaded' : 'uploaded')]],
    ['time', [describeTimes(outcome)]],
    ['sources', [describeKeptSources(restore?.sources), describeRecordedSources(save?.sources)]],
    ['trimmed', [save?.trimmed ? `${formatCount(save.trimmed)} no longer needed, and left out` : undefined]],
    ['cleaned', [restore?.filesRemoved ? `${formatCount(restore.filesRemoved)} deleted` : undefined]],
    ['left over', [describeLeftOver(restore?.filesLeftOver)]],
    ['deleted', save ? describePruned(save) : []],
    ['left out', save ? describeOmissions(save) : []],
  ];
  return facts
    .map(([label, values]) => ({ label, values: values.filter((value): value is string => Boolean(value)) }))
    .filter(({ values }) => values.length > 0);
}

/** The facts that say why a restore was no exact hit, and what to do about it. Other outcomes need none. */
export function essentialFactsOf(outcome: AnyOutcome): Fact[] {
  if (outcome.status !== 'miss' && outcome.status !== 'fallback') return [];
  const isExplained = Boolean(outcome.explanation?.causes.length);
  const labels = [...(isExplained ? [] : ['result']), 'nearest', 'why', 'remedy', 'key'];
  return factsOf(outcome).filter(({ label }) => labels.includes(label));
}

function explanationLines(explanation: Explanation | undefined): string[] {
  if (!explanation) return [];
  const { causes, limit } = explanation;
  return [...causes.map(({ text }) => text), ...(limit ? [limit] : [])];
}

function describeNearest(explanation: Explanation | undefined): string | undefined {
  if (!explanation?.nearest) return undefined;
  const { key = 'an entry whose key holds a variable', scope, created } = explanation.nearest;
  const origin = [scope, created && `${formatMinute(created)} UTC`].filter(Boolean).join(', ');
  return origin ? `${key} (${origin})` : key;
}

function describePart({ expression, value, files = [], fileCount = files.length }: KeyPart): string[] {
  const shown = files.slice(0, FILES_SHOWN).map(({ name, digest }) => `${name} (${digest})`);
  return [
    value === undefined ? `${expression} (value not shown)` : `${expression} = ${value || '(empty)'}`,
    ...withMoreCount(shown, fileCount).map((line) => `  ${line}`),
  ];
}

function describeKeptSources(sources: RestoreOutcome['sources']): string | undefined {
  if (!sources) return undefined;
  const { files, kept, reason } = sources;
  return `${formatCount(kept)} of ${formatCount(files)} kept their time${reason ? `; ${reason}` : ''}`;
}

function describeRecordedSources(sources: SaveOutcome['sources']): string | undefined {
  if (!sources) return undefined;
  const others = sources.files - sources.recorded;
  const touched = others > 0 ? `; ${formatCount(others)} touched during the job will count as changed` : '';
  return `${formatCount(sources.recorded)} recorded${touched}`;
}

function describeLeftOver(count: number | undefined): string | undefined {
  return count ? `${formatCount(count, 'file')} of an earlier entry, which "clean" would delete` : undefined;
}

function describeOmissions({ omitted, omittedCount }: SaveOutcome): string[] {
  const shown = omitted.map(({ path, reason }) => `${path} (${reason})`);
  return withMoreCount(shown, omittedCount);
}

function describePruned({ pruned = [] }: SaveOutcome): string[] {
  const lines = pruned
    .slice(0, FILES_SHOWN)
    .map(({ key, scope, bytes, cause }) => `${key} (${scope}, ${formatBytes(bytes)}): ${causeTexts[cause]}`);
  return withMoreCount(lines, pruned.length);
}

function withMoreCount(shown: string[], total: number): string[] {
  return total > shown.length ? [...shown, `and ${formatCount(total - shown.length)} more`] : shown;
}

function describeSize({ files, bytes, bytesTransferred, times }: AnyOutcome, transferVerb: string): string {
  const parts = files > 0 ? [formatCount(files, 'file'), formatBytes(bytes)] : [];
  if (bytesTransferred > 0) {
    // Below a second, a rate shows latency and start-up more than it shows the link.
    const rate = times.transfer >= 1000 ? ` at ${formatBytes((1000 * bytesTransferred) / times.transfer)}/s` : '';
    parts.push(`${formatBytes(bytesTransferred)} ${transferVerb}${rate}`);
  }
  return parts.join(', ');
}

function describeTimes({ times }: AnyOutcome): string {
  const parts = (['lookup', 'transfer'] as const)
    .filter((part) => times[part] > 0)
    .map((part) => `${part} ${formatDuration(times[part])}`);
  return formatDuration(times.total) + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
}

const maxExclusions = 5;

/** A preset excludes some twenty credential files from each folder, which would bury the folder itself. */
function shortPaths(paths: readonly string[]): string[] {
  const exclusions = paths.filter((line) => line.startsWith('!'));
  if (exclusions.length <= maxExclusions) return [...paths];
  const inclusions = paths.filter((line) => !line.startsWith('!'));
  return [...inclusions, `and ${exclusions.length} exclusions, which the JSON report lists`];
}
