/** Writes the files that come from `src/options/`, under `--root` if given. `--check` only fails if one is stale. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { stringify } from 'yaml';
import { actionManifest, actionNames, manifestPath } from './generate/actions.ts';
import { configSchema } from './generate/config-schema.ts';
import { pluginManifest } from './generate/plugin.ts';
import { optionReference } from './generate/reference.ts';

const notice = 'Generated from src/options/ by `npm run generate`. Edit it there.';
const yaml = (value: object): string =>
  `# ${notice}\n${stringify(value, { lineWidth: 120, aliasDuplicateObjects: false, singleQuote: true })}`;

const project = join(import.meta.dirname, '..');
const { version } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));

const files: Record<string, string> = {
  ...Object.fromEntries(actionNames.map((action) => [manifestPath(action), yaml(actionManifest(action))])),
  'plugin.yml': yaml(pluginManifest()),
  'pitlane.schema.json': `${JSON.stringify({ $comment: notice, ...configSchema() }, null, 2)}\n`,
  'docs/reference/options.md': `<!-- ${notice} -->\n\n${optionReference()}`,
  'cli/version.ts': `// Generated from package.json by \`npm run generate\`.\nexport const version = '${version}';\n`,
};

const { values } = parseArgs({ options: { check: { type: 'boolean' }, root: { type: 'string' } } });
const root = resolve(values.root ?? project);

for (const [name, content] of Object.entries(files)) {
  const path = join(root, name);
  if (existsSync(path) && readFileSync(path, 'utf8') === content) continue;
  if (values.check) {
    console.error(`${name} is stale. Run \`npm run generate\`.`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}
