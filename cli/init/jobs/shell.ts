/** Finds the commands in a job's script. It only has to see the usual ones, so it is no full parser of any shell. */
import { posix } from 'node:path';

export interface Command {
  /** The program as it is written, and then its arguments, without quotes. */
  words: string[];
  /** Where it runs, relative to the checkout. Undefined if that depends on a variable. */
  folder: string | undefined;
  /** The position in the script at which it ends. */
  end: number;
}

export type Variables = Readonly<Record<string, unknown>>;

const continuationOrComment = /[\\`]\r?\n|#.*/;
const hereDocument = /<<-?\s*['"]?(?<label>\w+)[\s\S]*?\n\s*\k<label>\b/;
const word = /(?:\$\{\{.*?\}\}|"(?:\\[\s\S]|[^"\\])*"|'[^']*'|>&|\\.|[^\s;&|()\\])+/;
const token = new RegExp(
  `(?<ignored>${continuationOrComment.source})|(?<separator>${hereDocument.source}|[\\n;&|()])|${word.source}`,
  'g',
);

/** What may stand before the real program. `sudo` is not among them, as root's caches are not the job's. */
const prefix = /^(\w+=.*|!|\{|if|then|else|do|time|env|export|exec|call|nice|xvfb-run|corepack|-.*)$/s;

/** Stands for the checkout's absolute path. */
const checkoutRoot = '<checkout>';

/** Puts in the values of `$NAME`, `${NAME}` and `${{ env.NAME }}`, where they are known. */
export function substitute(text: string, variables: Variables): string {
  const variable = /\$\{\{\s*env\.(\w+)\s*\}\}|\$\{?(\w+)\}?/g;
  return text
    .replace(variable, (whole, inExpression, inShell) => String(variables[inExpression ?? inShell] ?? whole))
    .replace(/^(\$\{\{\s*github\.workspace\s*\}\}|\$\{?GITHUB_WORKSPACE\}?)/, checkoutRoot);
}

/** Where a path leads from a folder. One that leaves the checkout gives `..`. */
export function resolveFolder(from: string | undefined, path: string): string | undefined {
  const isFromRoot = path.startsWith(checkoutRoot);
  const rest = (isFromRoot ? `.${path.slice(checkoutRoot.length)}` : path).replaceAll('\\', '/');
  if (/^([/~]|[a-z]:|\$(\{\{\s*runner\.|\{?(RUNNER_TEMP|HOME)))/i.test(rest)) return '..';
  const start = isFromRoot ? '.' : from;
  if (start === undefined || /[$*`]|^-?$/.test(rest)) return undefined;
  const folder = posix.join(start, rest).replace(/\/$/, '');
  return folder.startsWith('../') ? '..' : folder;
}

export function commandsIn(script: string, start: string | undefined, inherited: Variables): Command[] {
  const variables = { ...inherited };
  const commands: Command[] = [];
  const outerFolders: (string | undefined)[] = [];
  let folder = start;
  let words: string[] = [];
  let end = 0;
  for (const match of `${script}\n`.matchAll(token)) {
    const { ignored, separator } = match.groups ?? {};
    if (ignored) continue;
    if (!separator) {
      const text = substitute(match[0].replace(/["']/g, ''), variables);
      const [, name, value] = /^(\w+)=(.*)/s.exec(text) ?? [];
      if (name && words.length === 0) variables[name] = value;
      if (words.length > 0 || !prefix.test(text)) words.push(text);
      end = match.index + match[0].length;
      continue;
    }
    const [program, argument = ''] = words;
    if (program === 'cd' || program === 'pushd') folder = resolveFolder(folder, argument);
    else if (program === 'popd') folder = start;
    else if (program) commands.push({ words, folder, end });
    words = [];
    if (separator === '(') outerFolders.push(folder);
    if (separator === ')' && outerFolders.length > 0) folder = outerFolders.pop();
  }
  return commands;
}

/** The script without what follows a command, if it can end there. */
export function scriptUpTo(script: string, end: number): string {
  const head = script.slice(0, end);
  const withoutVariables = head.replace(/\$\{\{.*?\}\}|\$\{\w+\}/g, '');
  const mayBeInBlock = /\b(if|for|while|until|case|trap)\b|<<|[({]/.test(withoutVariables);
  const isWholeCommand = /^[ \t]*(\r?\n|&&|;|#|$)/.test(script.slice(end));
  if (mayBeInBlock || !isWholeCommand) return script;
  return head.includes('\n') ? `${head}\n` : head;
}
