// Loaded into the plugin's Node with --require. Each thing that a hook does to the world outside it is a step, and is
// listed in the file TEST_CRASH_LOG. At the step numbered TEST_CRASH_AT, it does what TEST_CRASH_HOW says:
// `kill` the process, `fail` the call, or `lose` the reply, so that the call takes effect and fails all the same.
const childProcess = require('node:child_process');
const fs = require('node:fs');
const { promisify } = require('node:util');

const { TEST_CRASH_LOG: log, TEST_CRASH_AT: at, TEST_CRASH_HOW: how } = process.env;
const { openSync, writeSync, closeSync, readFileSync } = fs;

function isStruck(name) {
  const file = openSync(log, 'a');
  writeSync(file, `${name}\n`);
  closeSync(file);
  if (readFileSync(log, 'utf8').split('\n').length - 1 !== Number(at)) return false;
  if (how === 'kill') process.kill(process.pid, 'SIGKILL');
  return true;
}

const failure = () => Object.assign(new Error('EIO: i/o error'), { code: 'EIO' });

/** `nameOf` gives nothing for a call that is no step. `fail` gives what the failed call returns. */
function intercept(owner, method, nameOf, fail) {
  const original = owner[method];
  owner[method] = (...args) => {
    const name = nameOf(...args);
    if (!name || !isStruck(name)) return original(...args);
    const effect = how === 'lose' ? original(...args) : undefined;
    return effect instanceof Promise ? effect.then(fail, fail) : fail();
  };
}

/** A promise of `execFile` carries its child process, so a call is failed by running another program in its place. */
function interceptExecFile(nameOf) {
  const { execFile } = childProcess;
  childProcess.execFile = (...args) => execFile(...args);
  childProcess.execFile[promisify.custom] = (program, args, options) => {
    const name = nameOf(program, args);
    if (!name || !isStruck(name)) return promisify(execFile)(program, args, options);
    const script = `${how === 'lose' ? '"$0" "$@";' : ''} echo 'fatal: 503' >&2; exit 1`;
    return promisify(execFile)('/bin/sh', ['-c', script, program, ...args], options);
  };
}

function throwFailure() {
  throw failure();
}

// The first hook tells the later ones which Node to use, and they have to load this too.
process.execPath = process.env.TEST_CRASH_NODE;

if (['pre-command', 'post-command'].includes(process.argv[2])) {
  const inStore = (name) => (path) => String(path).includes('.queues') && name;
  const ofJob = (name) => (path) => String(path).includes('pitlane-') && name;
  const agentCall = (program, args) =>
    program === 'buildkite-agent' && args[0] !== 'redactor' && args.slice(0, 2).join(' ');
  intercept(childProcess, 'spawnSync', agentCall, () => ({ status: 1, stdout: '', stderr: 'fatal: 503' }));
  interceptExecFile(agentCall);
  intercept(childProcess, 'spawn', () => 'start the keeper', throwFailure);
  intercept(fs.promises, 'readdir', inStore('read the store'), () => Promise.reject(failure()));
  intercept(fs.promises, 'link', inStore('write the store'), () => Promise.reject(failure()));
  intercept(fs, 'appendFileSync', ofJob('export variables'), throwFailure);
  intercept(fs, 'writeFileSync', (path) => /pitlane-.*\.json$/.test(path) && 'write the job record', throwFailure);
  require('node:module').syncBuiltinESMExports();
}
