// Restores each file of a folder in turn as the store's one entry, in whichever Node runs this, and prints the results.
import { hash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';

const { bundle, corpus, entry, options, context } = JSON.parse(process.argv[2]);
const library = await import(bundle);
const out = join(context.directories.workspace, 'out');

/** Removes a tree, whatever its modes, and notes the digest of each file in it. */
function take(path, name, digests) {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return digests;
  if (!stats.isSymbolicLink()) fs.chmodSync(path, 0o700);
  if (stats.isDirectory()) {
    for (const child of fs.readdirSync(path, 'buffer')) {
      take(Buffer.concat([path, Buffer.from('/'), child]), `${name}/${child}`, digests);
    }
    fs.rmdirSync(path);
    return digests;
  }
  if (stats.isFile()) digests[name] = hash('sha256', fs.readFileSync(path));
  fs.unlinkSync(path);
  return digests;
}

const results = [];
for (const name of fs.readdirSync(corpus).sort((a, b) => a - b)) {
  fs.copyFileSync(join(corpus, name), entry);
  const [{ status, reason, warnings }] = (await library.restore(options, { ...context, now: Date.now })).caches;
  results.push({ status, reason, warnings, files: take(Buffer.from(out), 'out', {}) });
}
// The usual figure counts, on Linux, what the parent held when it forked.
const status = process.platform === 'linux' ? fs.readFileSync('/proc/self/status', 'utf8') : '';
const peakKiB = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
console.log(JSON.stringify({ results, peakBytes: peakKiB * 1024 }));
