import { readFileSync, statSync } from 'node:fs';
import type { Context } from '../../base/context.ts';
import { ConfigurationError, codeOf, messageOf } from '../../base/errors.ts';
import type { ConfigFile } from '../../options/config-file/config-file.ts';
import { parseConfigFile } from '../../options/config-file/parse.ts';
import type { Refuse } from '../../options/option.ts';
import { maxBytes, tooLong } from '../../options/size-limit.ts';
import { isWithin } from '../../paths/patterns.ts';
import { checkLine } from './check-line.ts';
import type { FoundFile } from './find.ts';
import { isProjectFile } from './private-reads.ts';

function readBytes(file: FoundFile): Buffer {
  const { path, name, root, checkout } = file;
  const refuse: Refuse = (problem) => {
    throw new ConfigurationError(`${name} ${problem}`);
  };
  // A message may quote a line of the file, so a pull request must not be able to point it at a secret.
  const isInCheckout = isWithin(checkout, path) || isWithin(root, path);
  if (isInCheckout && !isProjectFile(path, file)) {
    refuse("is a link that leads away from the checkout's files. Replace it with the file itself.");
  }
  try {
    const stats = statSync(path);
    if (!stats.isFile()) refuse('is not a file. Name a YAML file with "config".');
    if (stats.size > maxBytes) refuse(`is ${tooLong}`);
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return refuse(codeOf(error) === 'ENOENT' ? 'is a link to nothing.' : `cannot be read (${messageOf(error)}).`);
  }
}

export async function readConfigFile(file: FoundFile, { directories }: Context): Promise<ConfigFile> {
  const { name, root } = file;
  const caches = await parseConfigFile(readBytes(file), name, (line, option, refuse) =>
    checkLine(line, option, file, refuse),
  );
  return { name, stepFolder: directories.workspace, root, caches };
}
