// What actions/cache/restore and actions/cache/save do, less their error handling: a failure must stop the benchmark.
import { restoreCache, saveCache } from '@actions/cache';
import { getInput, getMultilineInput } from '@actions/core';

const paths = getMultilineInput('path');
const key = getInput('key');
const done =
  process.argv[2] === 'save' ? (await saveCache(paths, key)) !== -1 : (await restoreCache(paths, key)) === key;

// The published action ends this way too, so as not to wait for idle connections.
process.exit(done ? 0 : 1);
