import { AsyncLocalStorage } from 'node:async_hooks';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, aroundEach, expect } from 'vitest';
import {
  type Comparison,
  childrenOf,
  describeTree,
  type TreeDescription,
  treeDifferences,
} from './tree-description.ts';

export { describeTree, type TreeDescription };

function unlock(path: Buffer): void {
  if (!lstatSync(path).isDirectory()) return;
  chmodSync(path, 0o700);
  for (const child of childrenOf(path)) unlock(child.path);
}

/** Removes a tree even if it holds read-only folders. */
export function removeTree(root: string): void {
  try {
    rmSync(root, { recursive: true, force: true });
  } catch {
    unlock(Buffer.from(root));
    rmSync(root, { recursive: true, force: true });
  }
}

// Vitest's own `onTestFinished` attaches to whichever test started last, which is the wrong one under
// `test.concurrent`. The async context always names the caller's.
const foldersOfTest = new AsyncLocalStorage<string[]>();
const foldersOfFile: string[] = [];

export function removeScratchAfterTests(): void {
  aroundEach(async (runTest) => {
    const folders: string[] = [];
    await foldersOfTest.run(folders, runTest);
    folders.forEach(removeTree);
  });
  afterAll(() => foldersOfFile.splice(0).forEach(removeTree));
}

/** A new, empty folder. It is removed when the calling test ends or, if no test called, when the file's tests end. */
export function scratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pitlane-test-')));
  (foldersOfTest.getStore() ?? foldersOfFile).push(folder);
  return folder;
}

/** Writes files by relative name, and returns `root`. A name that ends in `/` is a folder. */
export function writeTree(root: string, files: Record<string, string | Uint8Array>): string {
  mkdirSync(root, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    const isFolder = name.endsWith('/');
    mkdirSync(isFolder ? path : dirname(path), { recursive: true });
    if (!isFolder) writeFileSync(path, content);
  }
  return root;
}

/**
 * Fails unless `copy` has the names, kinds, modes, content, links and times of `original`. Each is a path, or what
 * `describeTree` said of one earlier. The roots themselves are compared too, unless `ignoreRoot` is set.
 */
export function expectSameTree(
  original: string | TreeDescription,
  copy: string | TreeDescription,
  options?: Comparison,
): void {
  const described = (tree: string | TreeDescription) => (typeof tree === 'string' ? describeTree(tree) : tree);
  const differences = treeDifferences(described(original), described(copy), options);
  expect(differences.slice(0, 20), `the trees differ in ${differences.length} ways`).toEqual([]);
}

/** Each file's text and each link's target, by relative name. Folders are left out. */
export function textsIn(root: string): Record<string, string> {
  const texts = Object.entries(describeTree(root)).flatMap(([name, { kind, target }]) => {
    if (kind === 'directory') return [];
    return [[name, kind === 'file' ? readFileSync(join(root, name), 'utf8') : `-> ${target}`]];
  });
  return Object.fromEntries(texts);
}
