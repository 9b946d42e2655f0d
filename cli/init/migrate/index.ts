import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigurationError, codeOf } from '../../../src/base/errors.ts';
import { decodeText } from '../../../src/options/decode.ts';
import { InvalidYamlError, YamlFile } from '../document.ts';
import { actionsCacheUses } from './actions-cache.ts';
import { pluginUses } from './buildkite.ts';
import { moveCodeCatalyst } from './codecatalyst.ts';
import { type Migration, moveUses } from './move.ts';

const pluginMention = /(?:nienbo|gencer|buildkite-plugins)\/cache\b|(?<![\w/-])cache#/i;

function generatorNotes(path: string, text: string): string[] {
  return text
    .split('\n')
    .flatMap((line, index) =>
      pluginMention.test(line) ? `${path}:${index + 1}: Only YAML files are rewritten. Change this one by hand.` : [],
    );
}

/** Works out the move of a project's pipelines to pitlane, whose repository is `source`. Writes nothing. */
export async function migrate(directory: string, { source }: { source: string }): Promise<Migration> {
  const files: Record<Exclude<FileKind, 'generator'>, YamlFile[]> = { github: [], buildkite: [], codecatalyst: [] };
  const bytes = new Map<YamlFile, Uint8Array>();
  const skippedNotes: string[] = [];
  for (const { path, kind } of await pipelineFiles(directory)) {
    const saved = await readFile(join(directory, path));
    const text = decodeText(saved);
    if (kind === 'generator') skippedNotes.push(...generatorNotes(path, text ?? ''));
    else if (kind === 'codecatalyst' || /cache/i.test(text ?? 'cache')) {
      try {
        const file = new YamlFile(path, saved);
        files[kind].push(file);
        bytes.set(file, saved);
      } catch (error) {
        if (!(error instanceof ConfigurationError)) throw error;
        const line = error instanceof InvalidYamlError ? error.line : 1;
        skippedNotes.push(`${path}:${line}: The file is left as it is. ${error.message}`);
      }
    }
  }
  const uses = [
    ...files.github.flatMap((file) => actionsCacheUses(file, source)),
    ...pluginUses(files.buildkite, directory, source),
  ];
  const parts = [await moveUses(uses, bytes), await moveCodeCatalyst(files.codecatalyst, directory, source)];
  const leftOver = new Set([...skippedNotes, ...parts.flatMap((part) => part.leftOver)]);
  return {
    changes: parts.flatMap((part) => part.changes),
    leftOver: [...leftOver].sort(new Intl.Collator('en', { numeric: true }).compare),
  };
}

type FileKind = 'github' | 'buildkite' | 'codecatalyst' | 'generator';

const kinds: [FileKind, RegExp][] = [
  ['github', /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/],
  ['codecatalyst', /^\.codecatalyst\/workflows\/.+\.ya?ml$/],
  ['buildkite', /((^|\/)\.buildkite\/.+|^buildkite\/.+|^(buildkite|pipeline)(\.[^/]+)?)\.ya?ml$/],
  ['generator', /(^|\/)\.buildkite\//],
];
/** Folders of third-party code and build output, and hidden folders other than those of the CI platforms. */
const skippedFolders = /^(node_modules|vendor|third_party|target|dist|\.(?!(github|buildkite|codecatalyst)$).*)$/;

/** The files below `directory` that may hold a pipeline's steps, in order of name. Links are not followed. */
async function pipelineFiles(directory: string, folder = ''): Promise<{ path: string; kind: FileKind }[]> {
  const entries = await readdir(join(directory, folder), { withFileTypes: true }).catch((error) => {
    if (folder && codeOf(error) === 'EACCES') return [];
    throw error;
  });
  // A submodule's files belong to another repository.
  if (folder && entries.some(({ name }) => name === '.git')) return [];
  const isInCiFolder = /(^|\/)\.(github|buildkite)\//.test(folder);
  const found = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = folder + entry.name;
    const kind = kinds.find(([, pattern]) => pattern.test(path))?.[0];
    if (entry.isFile() && kind) found.push({ path, kind });
    const isSkipped = isInCiFolder ? entry.name === 'node_modules' : skippedFolders.test(entry.name);
    if (entry.isDirectory() && !isSkipped) found.push(...(await pipelineFiles(directory, `${path}/`)));
  }
  return found;
}
