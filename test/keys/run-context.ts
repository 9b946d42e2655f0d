import type { Context } from '../../src/base/context.ts';
import { scratch, writeTree } from '../support/trees.ts';

/** A run on a new workspace that holds `files`. */
export function contextWith(files: Record<string, string | Uint8Array> = {}, changes: Partial<Context> = {}): Context {
  const home = scratch();
  return {
    platform: 'github',
    repository: 'github.com/acme/app',
    namespace: 'acme/app',
    branch: 'fix/a,b',
    defaultBranch: 'main',
    commit: 'c0ffee',
    workflow: 'Build, Test',
    job: 'unit',
    matrix: '',
    build: '9001',
    buildNumber: '42',
    attempt: 1,
    os: 'linux',
    arch: 'x64',
    directories: { workspace: writeTree(scratch(), files), home, cache: home },
    env: { TOOL: ' v-secret ' },
    now: () => Date.UTC(2027, 0, 3, 4, 5, 6),
    ...changes,
  };
}
