/**
 * Finds the sources whose outputs are tied to the path of the checkout that built them. Compilers list what each output
 * was made from in a `.d` file, and neither make nor Cargo looks at whether that is still this checkout.
 */
import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { readSmallFile } from '../paths/small-file.ts';
import type { Source } from './source.ts';

const maxDependencyFileBytes = 16 * 1024 * 1024;
const maxMacroBytes = 128 * 1024 * 1024;
const ofMacro = /[\\/]deps[\\/][^\\/]+-[0-9a-f]{16}\.(so|dylib|dll)$/;
const ofBuildScript = /[\\/]build[\\/][^\\/]+[\\/]build_script_[^\\/]+\.d$/;

/** `restored` are the paths of the restored files. */
export function tiedToWorkspace(
  former: string,
  restored: readonly string[],
  sources: readonly Source[],
): readonly Source[] {
  if (restored.some(isMacroThatReadsPath)) return sources;
  const inputs = restored.filter((path) => path.endsWith('.d')).flatMap((path) => tiedInputs(path, former));
  const endings = new Set(inputs.map((input) => posix.normalize(input).replace(/^(\.\.\/)+/, '')));
  if (endings.size === 0) return [];
  // A relative input starts from wherever the compiler ran, so it stands for every source whose name ends like it.
  return sources.filter(({ name }) => {
    const parts = name.split('/');
    return parts.some((_, at) => endings.has(parts.slice(at).join('/')));
  });
}

/** A procedural macro runs inside the compiler, and no `.d` file notes which variables it reads. */
function isMacroThatReadsPath(path: string): boolean {
  if (!ofMacro.test(path)) return false;
  return readSmallFile(path, maxMacroBytes)?.includes('CARGO_MANIFEST_DIR') ?? true;
}

function tiedInputs(path: string, former: string): string[] {
  // Beside `.fingerprint` lie the summaries that Cargo writes for other tools, and never reads.
  if (existsSync(join(dirname(path), '.fingerprint'))) return [];
  const text =
    readSmallFile(path, maxDependencyFileBytes)
      ?.toString()
      .replace(/\\\r?\n/g, ' ') ?? '';
  const slashed = (input: string): string => input.replaceAll('\\ ', ' ').replaceAll('\\', '/');
  const prefix = `${slashed(former)}/`;
  const rules = [...text.matchAll(/^[^#].*?: (.*)$/gm)];
  const inputs = rules.flatMap(([, list = '']) => list.match(/(?:\\ |\S)+/g) ?? []).map(slashed);
  // rustc notes each variable that `env!` has put into the output. What a build script does with a path is unknown.
  const variables = text.match(/^# env-dep:.*$/gm) ?? [];
  const isTied =
    ofBuildScript.test(path) ||
    inputs.some((input) => input.startsWith(prefix)) ||
    variables.some((line) => line.replaceAll('\\\\', '\\').includes(former));
  return isTied ? inputs.map((input) => (input.startsWith(prefix) ? input.slice(prefix.length) : input)) : [];
}
