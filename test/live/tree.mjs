// For the live workflow and pipeline: `write` or `check` the tree `full` or `delta`, which is the same on any machine.
import assert from 'node:assert';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const [verb, state] = process.argv.slice(2);
const root = 'live-tree';
const link = join(root, 'link');
const noise = (seed, length) => createHash('shake256', { outputLength: length }).update(seed).digest();

// Enough for threads, several parts and several ranges.
const files = new Map([['large', noise('large', 40_000_000)]]);
for (let at = 0; at < 3000; at++) files.set(join(`folder ${at % 30}`, `é${at}`), noise(`${at}`, at));
const removed = join('folder 1', 'é1');
if (state === 'delta') files.set(join('folder 2', 'é2'), noise('changed', 2)).delete(removed);

if (verb === 'write') {
  fs.rmSync(join(root, removed), { force: true });
  for (const [name, bytes] of files) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), bytes);
  }
  // On Windows this is a junction, as pnpm makes them. Elsewhere the type is ignored.
  const target = process.platform === 'win32' ? resolve(root, 'linked') : 'linked';
  fs.mkdirSync(join(root, 'linked', 'inside'), { recursive: true });
  if (!fs.existsSync(link)) fs.symlinkSync(target, link, 'junction');
} else {
  const found = fs.readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  assert(fs.lstatSync(link).isSymbolicLink());
  assert.deepEqual(fs.readdirSync(link), ['inside']);
  assert.equal(found.length, files.size);
  for (const [name, bytes] of files) assert(fs.readFileSync(join(root, name)).equals(bytes), `${name} differs`);
}
