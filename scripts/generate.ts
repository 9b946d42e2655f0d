/** Writes the files that come from `src/options/`. With `--check`, writes nothing and fails if one is stale. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { stringify } from 'yaml';
import { actionManifest } from './generate/actions.ts';
import { pluginManifest } from './generate/plugin.ts';
import { optionReference } from './generate/reference.ts';

const notice = 'Generated from src/options/ by `npm run generate`. Edit it there.';
const yaml = (value: object): string =>
  `# ${notice}\n${stringify(value, { lineWidth: 120, aliasDuplicateObjects: false, singleQuote: true })}`;

const files: Record<string, string> = {
  'action.yml': yaml(actionManifest('root')),
  'action/restore/action.yml': yaml(actionManifest('restore')),
  'action/save/action.yml': yaml(actionManifest('save')),
  'plugin.yml': yaml(pluginManifest()),
  'docs/options.md': `<!-- ${notice} -->\n\n${optionReference()}`,
};

const { values } = parseArgs({ options: { check: { type: 'boolean' }, root: { type: 'string' } } });
const root = resolve(values.root ?? join(import.meta.dirname, '..'));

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
