import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../../../src/base/errors.ts';

export type FileKind = 'github' | 'buildkite' | 'codecatalyst' | 'generator';

const kinds: [FileKind, RegExp][] = [
  ['github', /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/],
  ['codecatalyst', /^\.codecatalyst\/workflows\/.+\.ya?ml$/],
  ['buildkite', /((^|\/)\.buildkite\/.+|^buildkite\/.+|^(buildkite|pipeline)(\.[^/]+)?)\.ya?ml$/],
  ['generator', /(^|\/)\.buildkite\//],
];
/** Folders of third-party code and build output, and hidden folders other than those of the CI platforms. */
const skippedFolders = /^(node_modules|vendor|third_party|target|dist|\.(?!(github|buildkite|codecatalyst)$).*)$/;

/** The files below `directory` that may hold a pipeline's steps, in order of name. Links are not followed. */
export async function pipelineFiles(directory: string, folder = ''): Promise<{ path: string; kind: FileKind }[]> {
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
