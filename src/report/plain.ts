/** Control characters, line breaks, the marks that reorder text on screen, and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** At the start of a line, `::` is a command to GitHub's runner and the rest are Buildkite's group markers. */
const LINE_MARKER = /^(\s*)(::|---|\+\+\+|~~~|\^\^\^)/;

/** Spells out every character that a terminal or a log would act on instead of showing. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return SHORT_ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`);
  });
}

/** Makes any text one line that is safe to print: neither a terminal nor a CI system will take it as an instruction. */
export function plainLine(text: string): string {
  // The runner obeys its older `##[command]` form anywhere in a line.
  return printable(text).replaceAll('##[', '##\\[').replace(LINE_MARKER, '$1\\$2');
}
