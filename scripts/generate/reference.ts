import { describeDefault, type Option } from '../../src/options/option.ts';
import { type ActionName, actionInputs, actionOptions } from '../../src/options/tables/actions.ts';
import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { pluginTasks, type TaskKey } from '../../src/options/tables/plugin-tasks.ts';
import { actionNames, actions } from './actions.ts';

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

function defaultCell(option: Option): string {
  const [inAction, elsewhere] = [describeDefault(option, 'action'), describeDefault(option, 'command')];
  const variables = option.variables?.map((name) => `\`${name}\``).join(', else ');
  if (variables) return `${inAction}; ${variables} for the command`;
  return inAction === elsewhere ? (inAction ?? '') : `${inAction} in an action; else ${elsewhere}`;
}

function optionRow(option: Option): string[] {
  const halves = (['restore', 'save'] as const).filter((action) => actionInputs(action).includes(option.name));
  const notes = [
    option.kind.shape === 'number' && `Takes ${option.kind.expects}.`,
    option.deprecated?.replaceAll('"', '`'),
    option.fronts && `Only for the ${new Intl.ListFormat('en').format(option.fronts)}.`,
  ];
  return [
    `\`${option.name}\``,
    defaultCell(option),
    halves.join(', '),
    [option.help, ...notes].filter(Boolean).join(' '),
  ];
}

const optionTable = (options: Option[]): string =>
  table(['Option', 'Default', 'Read by', 'Meaning'], options.map(optionRow));

const outputTable = (outputs: Record<string, string>): string =>
  table(
    ['Output', 'Value'],
    Object.entries(outputs).map(([name, help]) => [`\`${name}\``, help]),
  );

const cacheActions: ActionName[] = ['root', 'restore', 'save'];

/** For work other than caching, whose action, plugin key and subcommand share a name. */
function taskSection(action: ActionName): string {
  const { description, outputs } = actions[action];
  const ofPlugin = Object.values<Option>(pluginTasks[action as TaskKey].options);
  const options = new Map([...ofPlugin, ...actionOptions(action)].map((option) => [option.name, option]));
  const rows = [...options.values()].map((option) => optionRow(option).toSpliced(2, 1));
  return `
## \`${action}\`

${description}

${table(['Option', 'Default', 'Meaning'], rows)}

${outputTable(outputs)}
`;
}

export function optionReference(): string {
  const tasks = actionNames.filter((action) => !cacheActions.includes(action));
  const options = Object.values<Option>(cacheOptions);
  return `# Options

An option has the same name as an action input, a plugin key and a flag. The library takes it in camelCase too.

| | Action | Plugin | Command |
|---|---|---|---|
| A list | one item a line | an array, or one string | the flag repeated |
| A switch | \`true\` or \`false\`, in any case | the same | the flag alone |
| \`caches\` | YAML text | an array | YAML text, or \`--caches-file\` |

An unknown option or value is an error that suggests the nearest. An empty value counts as not given, except that only
an action accepts an empty \`key\`. \`path\`, \`key\` and \`restore-keys\` may hold [templates](keys.md).

## Common options

A step with no \`path\`, \`preset\` or \`caches\` uses the caches in [\`.pitlane.yml\`](config-file.md). Without that file,
[presets](presets.md) choose what to cache.
"Read by" tells which of \`action/restore\` and \`action/save\` take an option; the main action, \`OWNER/pitlane\`, takes all.

${optionTable(options.filter((option) => !option.advanced))}

In \`action/save\`, \`save-on-failure\` defaults to \`true\`: that step runs after a failure only if its \`if:\` says so.

## Advanced options

${optionTable(options.filter((option) => option.advanced))}

## Several caches

An item of \`caches\` takes any option but \`caches\`, \`config\` and \`only\`. What it sets replaces the top-level value,
lists included.

\`\`\`yaml
- uses: OWNER/pitlane@v1
  with:
    save: default-branch
    caches: |
      - path: node_modules
        key: npm-{{ os }}-{{ checksum "package-lock.json" }}
      - path: [.next/cache, "!.next/cache/images"]
        key: next-{{ commit }}
        restore-keys: next-
\`\`\`

YAML needs quotes around a value that starts with \`!\`, \`*\`, \`@\` or \`{{\`. Anchors and \`<<\` work.

## Outputs

The main action and \`action/restore\`:

${outputTable(actions.restore.outputs)}

\`action/save\`:

${outputTable(actions.save.outputs)}

The plugin and \`pitlane run\` give the command \`status\` as \`PITLANE_STATUS\`, and \`cache-hit\` as \`PITLANE_CACHE_HIT\`,
which is \`false\` on a miss.
${tasks.map(taskSection).join('')}`;
}
