import { messageOf } from '../errors.ts';
import { decodeText } from './decode.ts';
import { quoted } from './nearest.ts';
import type { Refuse } from './option.ts';

const maxTextLength = 1_000_000;
const quoteIt = 'Put quotes around a value that starts with "!", "*", "@" or "{{".';

async function parseYaml(saved: string | Uint8Array, refuse: Refuse): Promise<unknown> {
  if (saved.length > maxTextLength) refuse('is longer than 1 MB. Split it over several steps.');
  const text = decodeText(saved) ?? refuse('is not UTF-8 or marked UTF-16 text. Save it as UTF-8.');
  const { parseDocument } = await import('yaml');
  // Every scalar stays text, so that the key `1.10` keeps its zero and the path `~` is not null.
  const document = parseDocument(text, { schema: 'failsafe', merge: true, logLevel: 'error' });
  // YAML reads `!out/tmp` as a tag and only warns, which would drop the exclusion.
  const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (fault) {
    const line = text.split('\n')[(fault.linePos?.[0].line ?? 0) - 1]?.trim() ?? '';
    const summary = fault.message.split('\n')[0]?.replace(/:$/, '');
    refuse(`is not valid YAML: ${summary}, in ${quoted(line)}.${/[!*@]|\{\{/.test(line) ? ` ${quoteIt}` : ''}`);
  }
  try {
    return document.toJS();
  } catch (error) {
    return refuse(`is not valid YAML: ${messageOf(error)}. ${quoteIt}`);
  }
}

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value of an option of the kind `items`: a list, or YAML as text or as a file's bytes. */
export async function readItems(given: unknown, example: string, refuse: Refuse): Promise<Record<string, unknown>[]> {
  const value = typeof given === 'string' || given instanceof Uint8Array ? await parseYaml(given, refuse) : given;
  if (!Array.isArray(value) || value.length === 0) refuse(`must be a list of one or more items, such as "${example}".`);
  const stray = value.findIndex((item) => !isMapping(item));
  if (stray >= 0) refuse(`has no options in item ${stray + 1}. Write each item like "${example}".`);
  return value;
}
