/**
 * Reads what the projects' lock files ask for. Each reader gives undefined if it does not understand one of them in full,
 * because a project whose needs are unknown may need anything.
 */
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isWithin } from '../../paths/patterns.ts';
import { textOf } from '../text.ts';

function unionOf(files: readonly string[], read: (text: string) => string[] | undefined): Set<string> | undefined {
  const lists = files.map((file) => read(textOf(file)));
  if (lists.length === 0 || !lists.every((list) => list !== undefined)) return undefined;
  return new Set(lists.flat());
}

function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The digests of npm's packages, in hex. */
export function lockedNpmDigests(lockFiles: readonly string[]): Set<string> | undefined {
  return unionOf(lockFiles, npmDigestsIn);
}

function npmDigestsIn(text: string): string[] | undefined {
  let lock: { lockfileVersion?: unknown } | null;
  try {
    lock = JSON.parse(text);
  } catch {
    return undefined;
  }
  // Before npm 5, a lock file had neither this field nor digests.
  if (!lock?.lockfileVersion) return undefined;
  // Writing it out again undoes escapes such as `\/`. Each version keeps its digests in another place.
  const integrities = JSON.stringify(lock).matchAll(/\bsha\d+-([A-Za-z0-9+/]+)/g);
  return [...integrities].map(([, base64 = '']) => Buffer.from(base64, 'base64').toString('hex'));
}

/** Cargo's crates, each as `name-version`. */
export function lockedCrates(lockFiles: readonly string[]): Set<string> | undefined {
  const committed = lockFiles.filter((file) => basename(file) === 'Cargo.lock');
  if (committed.length > 0) return unionOf(committed, cratesIn);
  // A project that commits no lock file is known by its manifests. By now Cargo has written one beside the topmost.
  const folders = lockFiles.map((file) => dirname(file));
  const written = folders.filter((folder) => existsSync(join(folder, 'Cargo.lock')));
  if (!folders.every((folder) => written.some((top) => isWithin(top, folder)))) return undefined;
  const files = written.map((folder) => join(folder, 'Cargo.lock'));
  return unionOf(files, cratesIn);
}

/** One table of a Cargo.lock, such as a `[[package]]`. */
interface Table {
  header: string;
  /** A single value is a list of one. */
  values: Map<string, string[]>;
}

/** Reads as much of TOML as Cargo writes: tables of texts, numbers and lists of texts. */
function tablesIn(text: string): Table[] | undefined {
  const content = linesOf(text)
    .filter((line) => !line.startsWith('#'))
    .join('\n');
  const statement = /(?:(\[\[?[\w.]+\]\]?)|(\w+|"[^"\n]+")\s*=\s*("[^"\n]*"|\d+|\[[^\]]*\]))(?:\n|$)/gy;
  const tables: Table[] = [{ header: '', values: new Map() }];
  let lengthRead = 0;
  for (const [whole, header, name = '', value = ''] of content.matchAll(statement)) {
    lengthRead += whole.length;
    const texts = [...value.matchAll(/"([^"]*)"/g)].map(([, inner = '']) => inner);
    if (header) tables.push({ header, values: new Map() });
    else tables.at(-1)?.values.set(name, texts);
  }
  return lengthRead === content.length ? tables : undefined;
}

function cratesIn(text: string): string[] | undefined {
  // Conflict markers can lie inside a list, whose items are not looked at one by one.
  if (/^<{7}/m.test(text)) return undefined;
  const tables = tablesIn(text)?.filter(({ header }) => header === '[[package]]' || header === '[root]') ?? [];
  const crates = tables.map(({ values }) => ({
    name: values.get('name')?.[0] ?? '',
    version: values.get('version')?.[0] ?? '',
    isOwn: !values.has('source'),
    needs: [...(values.get('dependencies') ?? []), ...(values.get('replace') ?? [])],
  }));
  if (crates.length === 0 || crates.some(({ name, version }) => !name || !version)) return undefined;

  // A file that is cut short lacks a crate that another one needs, or the crate that needs another one.
  // A crate is referred to as `name`, `name version` or `name version (source)`.
  const needed = new Set(crates.flatMap(({ needs }) => needs.map((need) => need.replace(/ \(.*/, ''))));
  const present = new Set(crates.flatMap(({ name, version }) => [name, `${name} ${version}`]));
  if (![...needed].every((need) => present.has(need))) return undefined;
  if (!crates.every(({ name, version, isOwn }) => isOwn || needed.has(name) || needed.has(`${name} ${version}`))) {
    return undefined;
  }
  return crates.map(({ name, version }) => `${name}-${version}`);
}

/** Go's modules: `module@version` for the code, and `module@version/go.mod` for the description. */
export function lockedGoModules(lockFiles: readonly string[]): Set<string> | undefined {
  // A module that needs nothing may have an empty go.sum. Whether it needs nothing is checked below.
  const sums = lockFiles.filter(
    (file) => file.endsWith('.sum') && (basename(file) !== 'go.sum' || textOf(file) !== ''),
  );
  const locked = unionOf(sums, goModulesIn);
  if (!locked) return undefined;
  // A go.sum that is missing or cut short lacks something that a go.mod requires.
  const isComplete = requiredGoModules(lockFiles).every((one) => locked.has(one) || locked.has(`${one}/go.mod`));
  return isComplete ? locked : undefined;
}

function goModulesIn(text: string): string[] | undefined {
  const lines = linesOf(text).map((line) => /^(\S+)\s+(\S+)\s+h1:[A-Za-z0-9+/]{43}=$/.exec(line));
  if (lines.length === 0 || !lines.every((line) => line !== null)) return undefined;
  return lines.map(([, module, version]) => `${module}@${version}`);
}

/** The first group of each match of `pattern` in the go.mod files. */
function findInGoMods(lockFiles: readonly string[], pattern: RegExp): string[] {
  const texts = lockFiles.filter((file) => basename(file) === 'go.mod').map(textOf);
  const matches = texts.flatMap((text) => [...text.replace(/\/\/.*|"/g, '').matchAll(pattern)]);
  return matches.map(([, found = '']) => found);
}

/** Each as `module@version`. The repository's own modules and replaced ones have no line in go.sum. */
function requiredGoModules(lockFiles: readonly string[]): string[] {
  const own = findInGoMods(lockFiles, /^\s*module\s+(\S+)/gm);
  const replaced = findInGoMods(lockFiles, /^\s*(?:replace\s+)?(\S+).*=>/gm);
  const withoutSum = new Set([...own, ...replaced]);
  const directives = findInGoMods(lockFiles, /^\s*require\s*(\([^)]*\)|.*)/gm);
  const required = directives.flatMap((list) => [...list.matchAll(/([^\s(]+)[ \t]+(v[^\s)]+)/g)]);
  return required
    .filter(([, module = '']) => !withoutSum.has(module))
    .map(([, module, version]) => `${module}@${version}`);
}

/** The releases of Go that the go.mod files name, such as `go1.22.1`. */
export function namedGoToolchains(lockFiles: readonly string[]): string[] {
  return findInGoMods(lockFiles, /^\s*(?:go\s+|toolchain\s+go)(\d\S*)/gm).map((version) => `go${version}`);
}
