/** Builds `dist/`, or the folder given as the first argument, except for the kernels, which native/build.sh makes. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { actions } from './generate/actions.ts';

interface NccOutput {
  code: string;
  assets: Record<string, { source: string | Buffer }>;
}

const require = createRequire(import.meta.url);
const ncc: (entry: string, options: object) => Promise<NccOutput> = require('@vercel/ncc');
const root = resolve(import.meta.dirname, '..');

const launcher = (call: string): string => `import { ${call.split('(')[0]} } from './bundle.js';\n\nawait ${call};\n`;

/** Loading a bundle starts nothing; these small files are what the platforms run. */
const launchers: Record<string, Record<string, string>> = {
  action: Object.fromEntries(
    Object.values(actions)
      .flatMap(({ runs }) => [runs.main, runs.post ?? []].flat())
      .map((step) => [`${step}.js`, launcher(`main('${step}')`)]),
  ),
  'buildkite-plugin': { 'index.js': launcher('main()') },
  cli: { 'index.js': `#!/usr/bin/env node\n${launcher('main()')}` },
};

/** ncc finds its assets through a URL's path, which is wrong in any folder whose name has a space or an accent. */
function decodeAssetPath(code: string): string {
  return code.replace(
    /^(.*__nccwpck_require__\.ab = )new URL\('\.', import\.meta\.url\)\.pathname.*$/m,
    "$1import.meta.dirname + '/';",
  );
}

/**
 * pitlane's own code is left readable, so that its diffs stay small. A large chunk without any is a package, such as the
 * AWS SDK, which changes only with an upgrade and would otherwise be half of `dist/`.
 */
function shrinkPackages(name: string, source: string | Buffer): string | Buffer {
  if (!name.endsWith('.js') || source.length < 100_000 || source.includes('./build/')) return source;
  return transformSync(String(source), { minify: true, keepNames: true, legalComments: 'none', target: 'node20' }).code;
}

/**
 * The HTTP client of `@actions/*` imports undici, most of its start-up time, for one method that nothing here calls. Any
 * small module can stand in for it. `node:http` is not one: importing it as an ES module loads Node's own undici.
 */
const externals = { undici: 'node:os' };

async function bundle(
  entry: string,
  filename: string,
  license: string,
  more = {},
): Promise<Map<string, string | Buffer>> {
  const options = { filename, license, cache: false, quiet: true, externals, ...more };
  const { code, assets } = await ncc(join(root, 'build', entry), options);
  const files = new Map(Object.entries(assets).map(([name, asset]) => [name, shrinkPackages(name, asset.source)]));
  return files.set(filename, decodeAssetPath(code));
}

const target = resolve(process.argv[2] ?? join(root, 'dist'));
rmSync(join(root, 'build'), { recursive: true, force: true });
execFileSync(process.execPath, [join(dirname(require.resolve('typescript/package.json')), 'bin/tsc'), '--noCheck'], {
  cwd: root,
  stdio: 'inherit',
});

// Bundled apart, so that a worker thread loads the codec and nothing of the front.
const worker = await bundle('src/archive/workers/worker.js', 'worker.js', 'worker.licenses.txt');
// Published code from end to end, so minified.
const toolkit = await bundle('action/toolkit/program.js', 'toolkit.js', 'toolkit.licenses.txt', { minify: true });
const fresh = join(root, 'build/dist');
for (const [front, entries] of Object.entries(launchers)) {
  const files = [...(await bundle(`${front}/index.js`, 'bundle.js', 'licenses.txt')), ...worker];
  if (front === 'action') files.push(...toolkit);
  for (const [name, content] of [...files, ...Object.entries({ ...entries, 'keeper.js': launcher('keep()') })]) {
    const path = join(fresh, front, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
}
cpSync(join(root, 'build/src'), join(fresh, 'cli/types'), {
  recursive: true,
  filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
});
for (const front of Object.keys(launchers)) rmSync(join(target, front), { recursive: true, force: true });
cpSync(fresh, target, { recursive: true });
