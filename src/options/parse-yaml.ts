/** Parses YAML that a user wrote. The parser is large, so it loads only once there is some. */
import type { Document } from 'yaml';
import { messageOf } from '../base/errors.ts';
import { decodeText } from './decode.ts';
import { quoted } from './nearest.ts';
import type { Refuse } from './option.ts';

/** The parser searches the whole document for each alias. */
const maxAliases = 1000;
const tagProblem = 'A bare "!" starts a tag';
const quoteIt = 'Put quotes around a value that starts with "!", "*", "@" or "{{".';

/** Common mistakes that the parser reports as something else, often on another line. */
const commonMistakes: [pattern: RegExp, remedy: string][] = [
  [/^ *\t/m, 'Indent with spaces, not tabs.'],
  [/(^ *-?|:)\u00a0/m, 'It holds a no-break space, as text copied from a web page can. Type a plain space there.'],
  [/^<{7} /m, 'Resolve the merge conflict in it.'],
  [/^ *```/m, 'Remove the Markdown fence around it.'],
];

export interface ParsedYaml {
  /** Every scalar in it is text. */
  value: unknown;
  /** These two tell where a part of the value was written. */
  document: Document;
  text: string;
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

export async function parseYaml(saved: string | Uint8Array, refuse: Refuse): Promise<ParsedYaml> {
  const text = decodeText(saved) ?? refuse('is not UTF-8 or marked UTF-16 text. Save it as UTF-8.');
  const { isScalar, parseDocument, visit } = await import('yaml');
  // Every scalar stays text, so that the key `1.10` keeps its zero and the path `~` is not null.
  const syntax = { schema: 'failsafe', merge: true } as const;
  // The parser's own check of keys compares each with every other, which takes minutes on a long mapping.
  const document = parseDocument(text, { ...syntax, uniqueKeys: false, logLevel: 'error', prettyErrors: false });
  const refuseAt = (offset: number, problem: string): never => {
    const lineNumber = lineAt(text, offset);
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
  for (const { code, pos, message } of document.errors) {
    refuseAt(pos[0], code === 'MULTIPLE_DOCS' ? 'It holds a second document' : message);
  }
  try {
    return { value: document.toJS(), document, text };
  } catch (error) {
    return refuse(`is not valid YAML. ${messageOf(error)}. ${quoteIt}`);
  }
}
