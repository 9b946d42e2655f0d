/**
 * What `pitlane init` writes for a project runs under act, and hits the second time.
 * @module-tag platform
 */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { pitlane } from '../support/command.ts';
import { commit, repositoryWith } from '../support/git.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { Act, actionRelease, actProgram } from './act.ts';
import { npmProject } from './programs.ts';

const manifest = (name: string) => `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n`;

/** A library with no lock file, whose one dependency comes from a repository on disk. */
function cargoProject() {
  const dependency = pathToFileURL(repositoryWith({ 'Cargo.toml': manifest('dep'), 'src/lib.rs': '' }));
  return { 'Cargo.toml': `${manifest('app')}[dependencies]\ndep = { git = "${dependency}" }\n`, 'src/lib.rs': '' };
}

const wheelBuilder = `import os, zipfile
def build_wheel(folder, *args, **more):
    name = 'dep-1.0-py3-none-any.whl'
    with zipfile.ZipFile(os.path.join(folder, name), 'w') as wheel:
        wheel.writestr('dep-1.0.dist-info/METADATA', 'Metadata-Version: 2.1\\nName: dep\\nVersion: 1.0\\n')
        wheel.writestr('dep-1.0.dist-info/WHEEL', 'Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any\\n')
        wheel.writestr('dep-1.0.dist-info/RECORD', '')
    return name
`;

/** Its one dependency is a source archive on disk, from which pip builds a wheel and keeps that. */
function pythonProject() {
  const cwd = writeTree(scratch(), {
    'dep-1.0/builder.py': wheelBuilder,
    'dep-1.0/pyproject.toml': '[build-system]\nrequires = []\nbuild-backend = "builder"\nbackend-path = ["."]\n',
  });
  execFileSync('tar', ['-czf', 'dep-1.0.tar.gz', 'dep-1.0'], { cwd });
  return { 'requirements/dev.txt': `--no-index\n--find-links ${cwd}\ndep\n` };
}

const projects = [
  { tool: 'npm', files: npmProject, run: 'ls ~/.npm/_cacache/* || true\nnpm ci && npm test', onHit: 'sha512' },
  { tool: 'cargo', files: cargoProject, run: 'cargo build --verbose --color never', onHit: 'Fresh dep' },
  {
    tool: 'python3',
    files: pythonProject,
    run: 'python3 -m pip install --target packages -r requirements/dev.txt',
    onHit: 'cached dep-1.0-py3-none-any.whl',
  },
];

describe.skipIf(actProgram.missing).concurrent('what init writes hits on the second run', () => {
  for (const { tool, files, run, onHit } of projects) {
    test.skipIf(!has(tool))(`with ${tool}`, async () => {
      const path = '.github/workflows/ci.yml';
      const env = { RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup') };
      const build = { 'runs-on': 'ubuntu-latest', env, steps: [{ uses: 'actions/checkout@v5' }, { run }] };
      const repository = repositoryWith({ ...files(), [path]: stringify({ on: 'push', jobs: { build } }) });
      expect((await pitlane(['init', '--yes'], { cwd: repository })).code).toBe(0);
      commit(repository, { [path]: readFileSync(join(repository, path)) });

      const act = new Act(actionRelease(), repository, scratch());
      for (const isSecond of [false, true]) {
        const { exitCode, warnings, log } = await act.run();
        const seen = { exitCode, warnings, isHit: log.includes('cache-hit=true'), isUsed: log.includes(onHit) };
        expect(seen, log).toEqual({ exitCode: 0, warnings: [], isHit: isSecond, isUsed: isSecond });
      }
    });
  }
});
