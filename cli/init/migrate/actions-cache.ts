import { actionReference } from '../platform.ts';
import { type Mapping, mappingOf } from '../values.ts';
import { cacheUseOf, eventNotes, expression, type StepInFile } from './github-use.ts';
import { type CacheUse, checkCache, giveUp, type Note, releaseFor, type Target, type Translation } from './use.ts';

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
  if ('SEGMENT_DOWNLOAD_TIMEOUT_MINS' in mappingOf(step.env)) {
    notes.push({ text: 'SEGMENT_DOWNLOAD_TIMEOUT_MINS is not read. Set "timeout" or "stall-timeout".' });
  }
  return action === 'restore' ? notes : [...notes, ...eventNotes(workflow)];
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

export function actionsCacheUse(found: StepInFile, target: Target): CacheUse | undefined {
  const { step, file } = found;
  const match = /^actions\/cache(?:\/(restore|save))?$/.exec(step.action);
  if (!match) return undefined;
  const action = match[1] as ActionKind | undefined;
  const cacheId = `actions/cache ${linesOf(step.inputs.path ?? '').join('\n')}`;
  return cacheUseOf(found, cacheId, async () => {
    const translation = await translate(action ?? 'root', step.value, mappingOf(file.value));
    return { ...translation, replacement: actionReference(await releaseFor(target, step.isPinned), action) };
  });
}
