/** With less room than this beside its indent, a wrapped line is harder to read than a long one. */
const leastRoom = 30;

/**
 * Breaks a line between words, as a terminal would break it inside one. In a row of columns, the rest goes under the
 * last column. A word that is too long, such as a key, stays whole so that it can be copied.
 */
export function wrap(line: string, width: number): string[] {
  const columns = /^.* {2}/.exec(line)?.[0] ?? '';
  const indent = ' '.repeat(columns.length || 2);
  if (line.length <= width || width - indent.length < leastRoom) return [line];
  const [first, ...words] = line.slice(columns.length).split(' ');
  const lines: string[] = [];
  let current = columns + first;
  for (const word of words) {
    if (current.length + 1 + word.length <= width) {
      current += ` ${word}`;
    } else {
      lines.push(current);
      current = indent + word;
    }
  }
  return [...lines, current];
}
