import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigurationError } from '../../../src/base/errors.ts';
import { decodeText } from '../../../src/options/decode.ts';
import { InvalidYamlError, YamlFile } from '../document.ts';
import { actionsCacheUses } from './actions-cache.ts';
import { pluginUses } from './buildkite.ts';
import { moveCodeCatalyst } from './codecatalyst.ts';
import { type FileKind, pipelineFiles } from './files.ts';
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
