import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigurationError, codeOf } from '../../../src/base/errors.ts';
import { decodeText } from '../../../src/options/decode.ts';
import { InvalidYamlError, YamlFile } from '../document.ts';
import { Repository } from '../jobs/repository.ts';
import { actionsCacheUse } from './actions-cache.ts';
import { otherPluginNotes, pluginUses } from './buildkite.ts';
import { moveCodeCatalyst } from './codecatalyst/workflows.ts';
import { stepsInFile } from './github-use.ts';
import { type Migration, moveUses } from './move.ts';
import { rustCacheUse } from './rust-cache.ts';
import { setupActionUse } from './setup-actions.ts';
import type { Target } from './use.ts';

const pluginMention = /(?:nienbo|gencer|buildkite-plugins)\/cache\b|(?<![\w/-])cache#/i;

function generatorNotes(path: string, text: string): string[] {
  return text
    .split('\n')
    .flatMap((line, index) =>
      pluginMention.test(line) ? `${path}:${index + 1}: Only YAML files are rewritten. Change this one by hand.` : [],
    );
}

/** Works out the move of a project's pipelines to pitlane. Writes nothing. */
export async function migrate(directory: string, target: Target): Promise<Migration> {
  const files: Record<Exclude<FileKind, 'generator'>, YamlFile[]> = { github: [], buildkite: [], codecatalyst: [] };
  const bytes = new Map<YamlFile, Uint8Array>();
  const skippedNotes: string[] = [];
  for (const { path, kind } of await pipelineFiles(directory)) {
    const saved = await readFile(join(directory, path));
    const text = decodeText(saved);
    if (kind === 'generator') skippedNotes.push(...generatorNotes(path, text ?? ''));
    else if (kind === 'codecatalyst' || /cache|setup-/i.test(text ?? 'cache')) {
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
  const repository = await Repository.read(directory);
  const finders = [actionsCacheUse, rustCacheUse, setupActionUse];
  const steps = files.github.flatMap(stepsInFile);
  const uses = [
    ...steps.flatMap((step) => finders.flatMap((find) => find(step, target, repository) ?? [])),
    ...pluginUses(files.buildkite, directory, target),
  ];
  skippedNotes.push(...files.buildkite.flatMap(otherPluginNotes));
  const release = { source: target.source, commit: target.pinning?.always };
  const parts = [await moveUses(uses, bytes), await moveCodeCatalyst(files.codecatalyst, directory, release)];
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
