// What actions/cache/restore and actions/cache/save do, less their error handling: a failure must stop the benchmark.
import { restoreCache, saveCache } from '@actions/cache';
import { getInput, getMultilineInput } from '@actions/core';

const paths = getMultilineInput('path');
const key = getInput('key');
const restoreKeys = getMultilineInput('restore-keys');
// With restore keys a miss may be right, and the caller looks at the tree.
const restore = async () => (await restoreCache(paths, key, restoreKeys)) === key || restoreKeys.length > 0;
const done = process.argv[2] === 'save' ? (await saveCache(paths, key)) !== -1 : await restore();

// The published action ends this way too, so as not to wait for idle connections.
process.exit(done ? 0 : 1);
