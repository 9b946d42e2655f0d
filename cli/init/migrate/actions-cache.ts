import type { YamlFile, YamlPlace } from '../document.ts';
import { actionReference, eventsOf } from '../platform.ts';
import { listOf, type Mapping, mappingOf } from '../values.ts';
import { type CacheUse, checkCache, giveUp, type Note, type Translation } from './use.ts';

type ActionKind = 'root' | 'restore' | 'save';

const restoring = ['restore-keys', 'fail-on-cache-miss', 'lookup-only'];
const shared = ['path', 'key', 'enablecrossosarchive'];
/** In lower case, as the runner ignores the case of an input's name. */
const inputsOf: Record<ActionKind, string[]> = {
  root: [...shared, ...restoring, 'upload-chunk-size'],
  restore: [...shared, ...restoring],
  save: [...shared, 'upload-chunk-size'],
};
const switches = ['fail-on-cache-miss', 'lookup-only', 'enablecrossosarchive'];
const readOnlyEvents = ['pull_request_target', 'workflow_run', 'issue_comment'];
const expression = /\$\{\{(?:'[^']*'|[^'])*?\}\}/g;

const inputIn = (inputs: Mapping, name: string): string =>
  String(Object.entries(inputs).find(([written]) => written.toLowerCase() === name)?.[1] ?? '').trim();

const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());

function whyDropped(action: ActionKind, name: string, value: string): string | undefined {
  if (name === 'save-always') return 'it does nothing. To save after a failed job, set "save-on-failure"';
  if (!inputsOf[action].includes(name)) return 'this action of actions/cache ignores it';
  if (switches.includes(name) && !/^(true|false|)$|\$\{\{/i.test(value)) {
    return `actions/cache reads "${value}" as false`;
  }
  return undefined;
}

function behaviourNotes(action: ActionKind, path: string[], step: Mapping, workflow: Mapping): Note[] {
  const notes: Note[] = [];
  const isBelowListed = (line: string): boolean =>
    path.some((other) => !other.includes('*') && line.startsWith(`!${other.replace(/\/$/, '')}/`));
  for (const line of path.filter(isBelowListed)) {
    notes.push({ option: 'path', text: `"${line}" excluded nothing in actions/cache, and now does.` });
  }
  if (/@[\da-f]{40}\s*$/i.test(String(step.uses))) {
    notes.push({ text: 'The step was pinned to a commit, and now follows a tag. Pin it again.' });
  }
  if ('SEGMENT_DOWNLOAD_TIMEOUT_MINS' in mappingOf(step.env)) {
    notes.push({ text: 'SEGMENT_DOWNLOAD_TIMEOUT_MINS is not read. Set "timeout" or "stall-timeout".' });
  }
  const events = eventsOf(workflow);
  const readOnly = readOnlyEvents.filter((event) => events.includes(event));
  if (action !== 'restore' && readOnly.length > 0) {
    notes.push({ text: `pitlane saves nothing in a run that ${readOnly.join(' or ')} started.` });
  }
  return notes;
}

async function translate(action: ActionKind, step: Mapping, workflow: Mapping): Promise<Translation> {
  const options: Mapping = {};
  const checkable: Mapping = {};
  const notes: Note[] = [];
  for (const [option, value] of Object.entries(mappingOf(step.with))) {
    const name = option.toLowerCase();
    const text = String(value ?? '').trim();
    const why = whyDropped(action, name, text);
    if (why) {
      notes.push({ option, text: `"${option}" is dropped: ${why}.` });
      continue;
    }
    options[option] = value;
    const literal = text.replace(expression, 'x');
    if (/\{\{|@file:/.test(literal)) giveUp(`"${option}" holds text that pitlane would read as a template.`);
    if (literal === text || ['path', 'key', 'restore-keys'].includes(name)) checkable[option] = literal;
  }
  for (const name of ['path', 'key']) if (!inputIn(options, name)) giveUp(`It has no "${name}".`);
  // With restore keys, pitlane would delete the family's older entries, which actions/cache never does.
  if (action === 'root' && inputIn(options, 'restore-keys')) options.keep = 'all';
  await checkCache(checkable, 'action');
  return { options, notes: [...notes, ...behaviourNotes(action, linesOf(inputIn(options, 'path')), step, workflow)] };
}

/** The steps of a workflow or a composite action that use actions/cache. */
export function actionsCacheUses(file: YamlFile, pitlane: string): CacheUse[] {
  const workflow = mappingOf(file.value);
  const lists: YamlPlace[] = Object.keys(mappingOf(workflow.jobs)).map((job) => ['jobs', job, 'steps']);
  return [...lists, ['runs', 'steps']].flatMap((list) =>
    listOf(file.get(list)).flatMap((written, index): CacheUse | [] => {
      const step = mappingOf(written);
      const source = String(step.uses).trim();
      const found = /^actions\/cache(?:\/(restore|save))?\/?@\S+$/i.exec(source);
      if (!found) return [];
      const action = found[1]?.toLowerCase() as ActionKind | undefined;
      return {
        file,
        platform: 'github',
        source,
        replacement: actionReference(pitlane, action),
        name: [...list, index, 'uses'],
        settings: [...list, index, 'with'],
        cacheId: `actions/cache ${linesOf(inputIn(mappingOf(step.with), 'path')).join('\n')}`,
        translate: () => translate(action ?? 'root', step, workflow),
      };
    }),
  );
}
