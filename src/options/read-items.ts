/** Reads an option whose value is a list of mappings, such as `caches`. */
import { messageOf } from '../base/errors.ts';
import { decodeText } from './decode.ts';
import { quoted } from './nearest.ts';
import type { Refuse } from './option.ts';
import { isTooLong, tooLong } from './size-limit.ts';

/** The parser searches the whole document for each alias. */
const maxAliases = 1000;
const tagProblem = 'A bare "!" starts a tag';
const quoteIt = 'Put quotes around a value that starts with "!", "*", "@" or "{{".';

/** Common mistakes that the parser reports as something else, often on another line. */
const commonMistakes: [pattern: RegExp, remedy: string][] = [
  [/^ *\t/m, 'Indent with spaces, not tabs.'],
  [/(^ *-?|:)\u00a0/m, 'It holds a no-break space, as text copied from a web page can. Type a plain space there.'],
  [/^ *```/m, 'Remove the Markdown fence around it.'],
];

async function parseYaml(saved: string | Uint8Array, refuse: Refuse): Promise<unknown> {
  const text = decodeText(saved) ?? refuse('is not UTF-8 or marked UTF-16 text. Save it as UTF-8.');
  const { isScalar, parseDocument, visit } = await import('yaml');
  // Every scalar stays text, so that the key `1.10` keeps its zero and the path `~` is not null.
  const syntax = { schema: 'failsafe', merge: true } as const;
  // The parser's own check of keys compares each with every other, which takes minutes on a long mapping.
  const document = parseDocument(text, { ...syntax, uniqueKeys: false, logLevel: 'error', prettyErrors: false });
  const refuseAt = (offset: number, problem: string): never => {
    const lineNumber = text.slice(0, offset).split('\n').length;
    const line = text.split('\n')[lineNumber - 1]?.trim() ?? '';
    const mistake = commonMistakes.find(([pattern]) => pattern.test(text));
    const remedy = mistake?.[1] ?? (/[!*@]|\{\{/.test(line) ? quoteIt : '');
    return refuse(`is not valid YAML. ${problem}, on line ${lineNumber}: ${quoted(line)}. ${remedy}`.trim());
  };
  // YAML takes the start of `!out/tmp` or `! out/tmp` for a tag, which would drop the exclusion or invert it.
  for (const { code, pos } of document.warnings) if (code === 'TAG_RESOLVE_FAILED') refuseAt(pos[0], tagProblem);
  const tooDeep = document.errors.find(({ code }) => code === 'RESOURCE_EXHAUSTION');
  if (tooDeep) refuseAt(tooDeep.pos[0], 'It is nested too deeply');
  let aliases = 0;
  visit(document, {
    Alias() {
      aliases++;
      if (aliases > maxAliases) refuse(`has more than ${maxAliases} aliases. Write the values out.`);
    },
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) refuseAt(key.range?.[0] ?? 0, 'Map keys must be unique');
        seen.add(key.value);
      }
    },
    Scalar(_, { tag, range }) {
      if (tag === '!') refuseAt(range?.[0] ?? 0, tagProblem);
    },
  });
  for (const { pos, message } of document.errors) refuseAt(pos[0], message);
  try {
    return document.toJS();
  } catch (error) {
    return refuse(`is not valid YAML. ${messageOf(error)}. ${quoteIt}`);
  }
}

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value of an option of the kind `items`: a list, or YAML as text or as a file's bytes. */
export async function readItems(given: unknown, example: string, refuse: Refuse): Promise<Record<string, unknown>[]> {
  const value = typeof given === 'string' || given instanceof Uint8Array ? await parseYaml(given, refuse) : given;
  if (isTooLong(value)) refuse(`is, with its aliases written out, ${tooLong}`);
  if (!Array.isArray(value) || value.length === 0) refuse(`must be a list of one or more items, such as "${example}".`);
  const stray = value.findIndex((item) => !isMapping(item));
  if (stray >= 0) refuse(`has no options in item ${stray + 1}. Write each item like "${example}".`);
  return value;
}
