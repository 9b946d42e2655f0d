import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { ConfigurationError, codeOf } from '../base/errors.ts';
import { bytesFromName } from '../base/raw-names.ts';
import { decodeText } from '../options/decode.ts';
import { quoted } from '../options/nearest.ts';
import { type Anchors, isWildcard, isWithin, parsePatterns } from '../paths/patterns.ts';
import { Selection } from '../paths/selection.ts';
import { statIfExists } from '../paths/walk.ts';
import type { KeyPart } from '../report/report.ts';
import { FileDigester } from './file-digest.ts';
import { findFiles, outermost, sortBytewise } from './find-files.ts';

/** A digest of files, and what went into it. */
export interface Checksum extends Required<Omit<KeyPart, 'expression'>> {
  warnings: string[];
}

const listedFiles = 100;
const maxInsertedBytes = 4096;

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

async function reading(work: () => Promise<Checksum>): Promise<Checksum> {
  try {
    return await work();
  } catch (error) {
    throw asConfigurationError(error, 'Make it readable, or leave it out with a "!" pattern.');
  }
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

function summary(value: string, digests: [name: string, digest: Buffer][], warnings: string[] = []): Checksum {
  const files = digests.slice(0, listedFiles).map(([name, digest]) => ({ name, digest: digest.toString('hex', 0, 6) }));
  return { value, files, fileCount: digests.length, warnings };
}

const select = (patterns: readonly string[], anchors: Anchors): Selection =>
  new Selection(
    parsePatterns(
      patterns.flatMap((pattern) => pattern.split('\n')),
      anchors,
    ),
    anchors,
  );

/** Covers each file's name and text. Neither the patterns' order nor how the text was saved matters. */
export function checksum(patterns: readonly string[], anchors: Anchors, signal?: AbortSignal): Promise<Checksum> {
  return reading(async () => {
    const selection = select(patterns, anchors);
    const paths = selection
      .searchRoots()
      .flatMap((root) => findFiles(selection, root, { entersLink: (path) => path === root }));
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
    const named = new Selection(
      selection.patterns.filter(({ segments }) => !segments.some(isWildcard)),
      anchors,
    );
    const warnings = named
      .searchRoots()
      .filter((path) => !statIfExists(path))
      .map((path) => `The checksum leaves out ${quoted(portableName(named, path))}, which does not exist.`);
    return summary(hash.digest('hex').slice(0, 32), digests, warnings);
  });
}

/** The digest that `hashFiles()` gives on GitHub's runner. */
export function hashFiles(args: readonly string[], anchors: Anchors, signal?: AbortSignal): Promise<Checksum> {
  return reading(async () => {
    const follows = args[0]?.toLowerCase() === '--follow-symbolic-links';
    const patterns = args.slice(follows ? 1 : 0);
    const selection = select(patterns, anchors);
    const { workspace } = selection.anchors;
    const search = {
      entersLink: (path: string): boolean => follows || isWithin(path, workspace),
      onBrokenLink(path: string): void {
        if (follows || !isWithin(workspace, path)) return;
        throw new ConfigurationError(`hashFiles matches the broken link ${path}. Leave it out with a "!" pattern.`);
      },
    };
    const paths = outermost(selection.searchRoots())
      .flatMap((root) => findFiles(selection, root, search))
      .filter((path) => isWithin(workspace, path));
    if (paths.length === 0) throw nothingMatches('hashFiles', patterns, workspace);

    const digester = new FileDigester(signal);
    const digests: [string, Buffer][] = [];
    for (const path of paths)
      digests.push([relative(workspace, path).replaceAll(sep, '/'), await digester.ofBytes(path)]);
    const hash = createHash('sha256').update(Buffer.concat(digests.map(([, digest]) => digest)));
    return summary(hash.digest('hex'), digests);
  });
}

/** What `@file:name@` inserts. */
export function fileText(name: string, { workspace, home }: Anchors): string {
  const path = /^~[\\/]/.test(name) ? resolve(home, name.slice(2)) : resolve(workspace, name);
  const unfit = (problem: string): ConfigurationError =>
    new ConfigurationError(`@file:${name}@ cannot be inserted: ${problem}`);
  const instead = `Use {{ checksum ${quoted(name)} }} instead.`;
  if (name.includes('\0')) throw unfit('its name holds a NUL. Save the configuration as UTF-8.');
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw unfit(`it is not a file. ${instead}`);
    if (stats.size > maxInsertedBytes) throw unfit(`it is over ${maxInsertedBytes} bytes. ${instead}`);
    const text = decodeText(readFileSync(path))?.trim();
    if (text === undefined) throw unfit(`it is not UTF-8 or marked UTF-16 text. ${instead}`);
    if (text === '') throw unfit('it is empty. Write it before this step.');
    return text;
  } catch (error) {
    throw asConfigurationError(error, `Correct @file:${name}@, or write the file before this step.`);
  }
}
