/** The expressions that read files: `checksum`, `hashFiles` and `@file:name@`. */
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { ConfigurationError, codeOf } from '../base/errors.ts';
import { bytesFromName } from '../base/raw-names.ts';
import { decodeText } from '../options/decode.ts';
import { quoted } from '../options/nearest.ts';
import { type Anchors, isWildcard, isWithin, parsePatterns } from '../paths/patterns.ts';
import { Selection } from '../paths/selection.ts';
import { statIfExists } from '../paths/stat.ts';
import type { KeyPart } from '../report/report.ts';
import { FileDigester } from './file-digest.ts';
import { findFiles, outermost, sortBytewise } from './find-files.ts';

/** A digest of files, and what went into it. */
export interface Checksum extends Required<Omit<KeyPart, 'expression'>> {
  warnings: string[];
}

const maxListedFiles = 100;
const maxInsertedBytes = 4096;
const makeItReadable = 'Make it readable, or leave it out with a "!" pattern.';

const readProblems: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'it does not exist',
  ENOTDIR: 'it does not exist',
};

function asConfigurationError(error: unknown, remedy: string): unknown {
  const [code, path] = [codeOf(error), (error as { path?: unknown } | undefined)?.path];
  if (!code || typeof path !== 'string') return error;
  return new ConfigurationError(`Cannot read ${path} for the key: ${readProblems[code] ?? code}. ${remedy}`);
}

function nothingMatches(word: string, patterns: readonly string[], where: string): ConfigurationError {
  return new ConfigurationError(
    `No file matches ${word} ${patterns.map(quoted).join(' ')} in ${where}, so the key would never change. ` +
      'Correct the pattern, or run this step after the checkout.',
  );
}

/** A name that stays the same when the workspace or the home directory moves. */
function portableName(selection: Selection, path: string): string {
  const anchor = selection.anchorOf(selection.at(path, false));
  const name = anchor === 'root' ? path : relative(selection.anchors[anchor], path);
  return `${anchor === 'home' ? '~/' : ''}${name.replaceAll(sep, '/')}`;
}

function toChecksum(value: string, digests: [name: string, digest: Buffer][], warnings: string[] = []): Checksum {
  const files = digests
    .slice(0, maxListedFiles)
    .map(([name, digest]) => ({ name, digest: digest.toString('hex', 0, 6) }));
  return { value, files, fileCount: digests.length, warnings };
}

function selectionOf(patterns: readonly string[], anchors: Anchors): Selection {
  const lines = patterns.flatMap((pattern) => pattern.split('\n'));
  return new Selection(parsePatterns(lines, anchors), anchors);
}

/** A pattern without a wildcard that matches nothing is most likely a typo. */
function warningsAboutMissingFiles({ patterns }: Selection, anchors: Anchors): string[] {
  const withoutWildcards = patterns.filter(({ segments }) => !segments.some(isWildcard));
  const named = new Selection(withoutWildcards, anchors);
  const missing = named.searchRoots().filter((path) => !statIfExists(path));
  return missing.map((path) => `The checksum leaves out ${quoted(portableName(named, path))}, which does not exist.`);
}

/** Hashes each file's name and text. The order of the patterns, the encoding and the line ends make no difference. */
export async function checksum(patterns: readonly string[], anchors: Anchors, signal?: AbortSignal): Promise<Checksum> {
  try {
    const selection = selectionOf(patterns, anchors);
    const paths = selection
      .searchRoots()
      .flatMap((root) => findFiles(selection, root, { follows: (path) => path === root }));
    if (paths.length === 0) throw nothingMatches('checksum', patterns, anchors.workspace);

    const byName = new Map(paths.map((path) => [portableName(selection, path), path]));
    const digester = new FileDigester(signal);
    const digests: [string, Buffer][] = [];
    const hash = createHash('sha256');
    for (const name of sortBytewise([...byName.keys()])) {
      const digest = await digester.ofText(byName.get(name) as string);
      hash.update(bytesFromName(name)).update('\0').update(digest);
      digests.push([name, digest]);
    }
    return toChecksum(hash.digest('hex').slice(0, 32), digests, warningsAboutMissingFiles(selection, anchors));
  } catch (error) {
    throw asConfigurationError(error, makeItReadable);
  }
}

/** The digest that `hashFiles()` gives on GitHub's runner. */
export async function hashFiles(args: readonly string[], anchors: Anchors, signal?: AbortSignal): Promise<Checksum> {
  try {
    const followsAll = args[0]?.toLowerCase() === '--follow-symbolic-links';
    const patterns = args.slice(followsAll ? 1 : 0);
    const selection = selectionOf(patterns, anchors);
    const { workspace } = selection.anchors;
    const links = {
      follows: (path: string): boolean => followsAll || isWithin(path, workspace),
      onBrokenLink(path: string): void {
        if (followsAll || !isWithin(workspace, path)) return;
        throw new ConfigurationError(`hashFiles matches the broken link ${path}. Leave it out with a "!" pattern.`);
      },
    };
    const paths = outermost(selection.searchRoots())
      .flatMap((root) => findFiles(selection, root, links))
      .filter((path) => isWithin(workspace, path));
    if (paths.length === 0) throw nothingMatches('hashFiles', patterns, workspace);

    const digester = new FileDigester(signal);
    const digests: [string, Buffer][] = [];
    for (const path of paths) {
      digests.push([relative(workspace, path).replaceAll(sep, '/'), await digester.ofBytes(path)]);
    }
    const hash = createHash('sha256').update(Buffer.concat(digests.map(([, digest]) => digest)));
    return toChecksum(hash.digest('hex'), digests);
  } catch (error) {
    throw asConfigurationError(error, makeItReadable);
  }
}

/** What `@file:name@` inserts. */
export function fileText(name: string, { workspace, home }: Anchors): string {
  const path = /^~[\\/]/.test(name) ? resolve(home, name.slice(2)) : resolve(workspace, name);
  const cannotInsert = (problem: string) => new ConfigurationError(`@file:${name}@ cannot be inserted: ${problem}`);
  const instead = `Use {{ checksum ${quoted(name)} }} instead.`;
  if (name.includes('\0')) throw cannotInsert('its name holds a NUL. Save the configuration as UTF-8.');
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw cannotInsert(`it is not a file. ${instead}`);
    if (stats.size > maxInsertedBytes) throw cannotInsert(`it is over ${maxInsertedBytes} bytes. ${instead}`);
    const text = decodeText(readFileSync(path))?.trim();
    if (text === undefined) throw cannotInsert(`it is not UTF-8 or marked UTF-16 text. ${instead}`);
    if (text === '') throw cannotInsert('it is empty. Write it before this step.');
    return text;
  } catch (error) {
    throw asConfigurationError(error, `Correct @file:${name}@, or write the file before this step.`);
  }
}
