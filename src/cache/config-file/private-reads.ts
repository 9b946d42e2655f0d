/** A key is public and a pull request can change the file, so the file's templates must not read a step's secrets. */
import { relative, resolve, sep } from 'node:path';
import { environmentFor } from '../../base/child-environment.ts';
import { realPathIfAny } from '../../base/raw-names.ts';
import type { Expression } from '../../keys/expressions.ts';
import type { Refuse } from '../../options/option.ts';
import { isWithin } from '../../paths/patterns.ts';
import type { FoundFile } from './find.ts';

/** A proxy's address may hold a password. */
const secretNames = /(^|_)(TOKEN|SECRET|PASSWORD|PROXY)(_|$)/i;

function isSecretVariable(name: string): boolean {
  const isWithheldFromTools = !Object.hasOwn(environmentFor('tool', { [name]: '' }), name);
  return isWithheldFromTools || secretNames.test(name);
}

/** Whether `path`, with its links followed, is in the checkout and outside `.git`, where the job's token may be. */
function staysIn(checkout: string, path: string): boolean {
  const realPath = realPathIfAny(path);
  const folder = realPath === undefined ? checkout : (realPathIfAny(checkout) ?? checkout);
  const file = realPath ?? path;
  return isWithin(folder, file) && !relative(folder, file).toLowerCase().split(sep).includes('.git');
}

/** The file's own folder counts too, because `config` may name a `.pitlane.yml` outside the checkout. */
export function isProjectFile(path: string, { checkout, root }: FoundFile): boolean {
  return staysIn(checkout, path) || staysIn(root, path);
}

export function refusePrivateRead({ word, isVariable, args }: Expression, file: FoundFile, refuse: Refuse): void {
  const [name = ''] = args;
  if (isVariable && isSecretVariable(name)) {
    refuse(`reads the variable ${name}, which may hold a secret, and keys are public. Use another variable.`);
  }
  if (word !== '@file') return;
  if (/^~[\\/]/.test(name) || !isProjectFile(resolve(file.root, name), file)) {
    refuse(`inserts ${name}, which is not one of the checkout's files. Use {{ checksum "${name}" }} instead.`);
  }
}
