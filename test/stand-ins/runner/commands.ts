export interface Command {
  name: string;
  properties: Record<string, string>;
  data: string;
}

const KNOWN = new Set([
  ...['add-mask', 'add-matcher', 'remove-matcher', 'add-path', 'set-env', 'set-output', 'save-state'],
  ...['debug', 'notice', 'warning', 'error', 'group', 'endgroup', 'echo', 'stop-commands'],
]);

const unescaped = (text: string) => text.replace(/%(0D|0A|25)/g, decodeURIComponent);

/** Reads `::name a=b::data` at the start of a line, and the older `##[name a=b]data` anywhere in it. */
export function parseCommand(line: string): Command | undefined {
  for (const form of [/^\s*::([\w-]+)(?: (.*?))?::(.*)$/s, /##\[([\w-]+)(?: (.*?))?\](.*)$/s]) {
    const [, name = '', properties = '', data = ''] = form.exec(line) ?? [];
    if (!KNOWN.has(name.toLowerCase())) continue;
    const pairs = [...properties.matchAll(/([^=,;]+)=([^,;]*)/g)].map(([, key, value]) => [key, unescaped(value)]);
    return { name: name.toLowerCase(), properties: Object.fromEntries(pairs), data: unescaped(data) };
  }
  return undefined;
}

/** Reads the files behind GITHUB_OUTPUT, GITHUB_STATE and GITHUB_ENV. */
export function parseCommandFile(text: string): Record<string, string> {
  const values: Record<string, string> = {};
  const lines = text.split('\n');
  for (let at = 0; at < lines.length; at++) {
    if (lines[at] === '') continue;
    const [, name, sign, rest] = /^(.+?)(=|<<)(.*)$/s.exec(lines[at]) ?? [];
    const end = sign === '<<' ? lines.indexOf(rest, at + 1) : at;
    if (!name || end < 0) throw new Error(`The runner cannot read this line of a command file: ${lines[at]}`);
    values[name] = sign === '<<' ? lines.slice(at + 1, end).join('\n') : rest;
    at = end;
  }
  return values;
}
