import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 1943:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs/promises");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 542:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 877:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   JN: () => (/* binding */ runAgent),
/* harmony export */   fz: () => (/* binding */ annotate),
/* harmony export */   nl: () => (/* binding */ requireAnswerAfterCommand),
/* harmony export */   qY: () => (/* binding */ exportVariables)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _src_base_child_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5497);
/* harmony import */ var _src_base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2396);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5958);





const AGENT_TIMEOUT_MS = 10_000;
/** Runs `buildkite-agent`. Gives what it printed, and what went wrong if anything did. */
function runAgent(args, input, timeout) {
    const { status, error, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('buildkite-agent', args, {
        input,
        env: (0,_src_base_child_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentFor */ .D)('agent', process.env),
        encoding: 'utf8',
        timeout,
        killSignal: 'SIGKILL',
        maxBuffer: 64_000_000,
        windowsHide: true,
    });
    if (status === 0)
        return { output: stdout.trim() };
    const printed = `${stdout ?? ''}\n${stderr ?? ''}`.trim();
    if (printed)
        return { output: '', failure: printed };
    return { output: '', failure: error ? (0,_src_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error) : `it exited with ${status}` };
}
/** For a call that the job can do without. Gives what went wrong, if anything did. */
const tryAgent = (args, input) => runAgent(args, input, AGENT_TIMEOUT_MS).failure;
/** The agent's redactor needs the Job API, which can be off. This process hides the secret itself either way. */
function redact(secret) {
    const isNew = _log_js__WEBPACK_IMPORTED_MODULE_3__/* .secrets */ .O3.add(secret);
    if (isNew && process.env.BUILDKITE_AGENT_JOB_API_SOCKET)
        tryAgent(['redactor', 'add'], secret);
}
function annotate(context, style, body, scope = 'job') {
    const args = ['annotate', '--context', context, '--style', style];
    // Annotating the job keeps the page of a build of a hundred jobs readable. Older agents can only annotate the build.
    let failure = tryAgent([...args, '--scope', scope], body);
    if (failure?.includes('-scope'))
        failure = tryAgent(args, body);
    if (failure)
        (0,_log_js__WEBPACK_IMPORTED_MODULE_3__/* .warn */ .R8)(`The annotation could not be added: ${failure.split('\n')[0]}`);
}
/** The hook reads these from a file and exports them, which unlike `buildkite-agent env set` needs no Job API. */
function exportVariables(variables) {
    const file = process.argv[3];
    const lines = Object.entries(variables).map(([name, value]) => `${name}=${value}\n`);
    if (file)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync)(file, lines.join(''));
}
/** Makes a crash of `post-command` fail the job, so that no later step runs without the gate it had to upload. */
function requireAnswerAfterCommand() {
    exportVariables({ PITLANE_GATED: 'true' });
}


/***/ }),

/***/ 9118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ml: () => (/* binding */ listedPlugins),
/* harmony export */   TD: () => (/* binding */ readConfiguration),
/* harmony export */   jh: () => (/* binding */ isMap)
/* harmony export */ });
/* harmony import */ var _src_base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2396);

function isMap(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function readConfiguration(env) {
    const text = env.BUILDKITE_PLUGIN_CONFIGURATION;
    if (!text) {
        throw new _src_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ConfigurationError */ .j1('The agent passed no BUILDKITE_PLUGIN_CONFIGURATION. It drops all of it when one option has no value, such as ' +
            '"key:" with nothing after it: give that option a value or remove it. Agents before v3.28.1 never pass it.');
    }
    let configuration;
    try {
        configuration = JSON.parse(text);
    }
    catch {
        throw new _src_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ConfigurationError */ .j1('BUILDKITE_PLUGIN_CONFIGURATION is not JSON. Remove whatever overwrites it.');
    }
    if (!isMap(configuration)) {
        throw new _src_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ConfigurationError */ .j1('The plugin takes a map of options, such as "path: node_modules".');
    }
    return configuration;
}
/** Every plugin of the step, as its source and its options. */
function listedPlugins(env) {
    try {
        const listed = JSON.parse(env.BUILDKITE_PLUGINS || '[]');
        return listed.filter(isMap).flatMap(Object.entries);
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 2917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Ut: () => (/* binding */ checkoutContext),
  Ao: () => (/* binding */ closeJob),
  PO: () => (/* binding */ contextIn),
  dZ: () => (/* binding */ jobName),
  pQ: () => (/* binding */ readJobRecord),
  q7: () => (/* binding */ writeJobRecord)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(542);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/src/base/errors.js
var errors = __nccwpck_require__(2396);
// EXTERNAL MODULE: ./build/src/platforms/git/checkout.js
var git_checkout = __nccwpck_require__(265);
// EXTERNAL MODULE: ./build/src/platforms/git/remote.js
var git_remote = __nccwpck_require__(9623);
// EXTERNAL MODULE: ./build/src/platforms/run.js
var platforms_run = __nccwpck_require__(3227);
;// CONCATENATED MODULE: ./build/src/platforms/buildkite/context.js



/**
 * Buildkite marks a push as a pull request's whenever its branch is the head of one, as main is of a pull request into
 * `production`. A fork's branch may be called main too, and a merge of the two is not main either.
 */
function buildsOwnDefaultBranch(env, defaultBranch) {
    const own = (0,git_remote/* repositoryOf */._)(env.BUILDKITE_REPO ?? '');
    const isOwn = own !== undefined && own === (0,git_remote/* repositoryOf */._)(env.BUILDKITE_PULL_REQUEST_REPO ?? '');
    return isOwn && env.BUILDKITE_BRANCH === defaultBranch && env.BUILDKITE_PULL_REQUEST_USING_MERGE_REFSPEC !== 'true';
}
/** The key that `plan` gives a step without one differs from build to build, so no cache may be named after it. */
function stepKeyOf({ BUILDKITE_STEP_KEY: key = '' }) {
    return /^pitlane-[0-9a-f]{8}-\d+$/.test(key) ? '' : key;
}
async function readBuildkiteRun({ env, cwd, overrides }) {
    const checkout = git_checkout/* Checkout */.R.around(cwd, env);
    const commit = env.BUILDKITE_COMMIT === 'HEAD' ? await checkout?.head() : env.BUILDKITE_COMMIT;
    const defaultBranch = overrides?.defaultBranch || env.BUILDKITE_PIPELINE_DEFAULT_BRANCH || (await checkout?.defaultBranch()) || 'main';
    const pullRequest = buildsOwnDefaultBranch(env, defaultBranch)
        ? undefined
        : (0,platforms_run/* pullRequestOf */._n)(env.BUILDKITE_PULL_REQUEST, env.BUILDKITE_PULL_REQUEST_BASE_BRANCH);
    const tag = (!pullRequest && env.BUILDKITE_TAG) || undefined;
    const slugs = [env.BUILDKITE_ORGANIZATION_SLUG, env.BUILDKITE_PIPELINE_SLUG].filter(Boolean);
    const run = (0,platforms_run/* withOverrides */.Sn)({
        platform: 'buildkite',
        repository: (0,git_remote/* repositoryOf */._)(env.BUILDKITE_REPO ?? '') ?? '',
        namespace: slugs.join('/').toLowerCase() || 'default',
        branch: tag ?? env.BUILDKITE_BRANCH ?? '',
        defaultBranch,
        tag,
        pullRequest,
        commit: commit ?? '',
        workflow: env.BUILDKITE_PIPELINE_SLUG ?? '',
        job: stepKeyOf(env) || env.BUILDKITE_LABEL || '',
        matrix: '',
        build: env.BUILDKITE_BUILD_ID ?? '',
        buildNumber: env.BUILDKITE_BUILD_NUMBER ?? '',
        attempt: ((0,platforms_run/* positiveInteger */.Cq)(env.BUILDKITE_RETRY_COUNT) ?? 0) + 1,
    }, overrides);
    if (run.branch === '')
        return { ...run, readOnly: 'BUILDKITE_BRANCH names no branch' };
    // Only a webhook guarantees that the commit is on the branch. With any other source, a person can type in both.
    const isFromWebhook = (env.BUILDKITE_SOURCE || 'webhook') === 'webhook';
    return isFromWebhook || !(0,platforms_run/* isDefaultBranch */.ok)(run) ? run : (0,git_checkout/* confirmOnDefaultBranch */.d)(run, checkout);
}

// EXTERNAL MODULE: ./build/src/platforms/directories.js
var directories = __nccwpck_require__(7021);
// EXTERNAL MODULE: ./build/src/platforms/git/clone-folder.js
var clone_folder = __nccwpck_require__(705);
// EXTERNAL MODULE: ./build/src/platforms/github/context.js
var context = __nccwpck_require__(4291);
;// CONCATENATED MODULE: ./build/src/platforms/local.js



const noRepository = {
    platform: 'local',
    repository: '',
    namespace: 'default',
    branch: 'main',
    defaultBranch: 'main',
    commit: '',
    workflow: '',
    job: '',
    matrix: '',
    build: '',
    buildNumber: '',
    attempt: 1,
};
/** git refuses this as a branch's name, so a detached commit never writes a real branch's scope. */
const detachedBranch = 'HEAD';
async function readLocalRun({ env, cwd, overrides = {} }) {
    const checkout = git_checkout/* Checkout */.R.around(cwd, env);
    if (!checkout)
        return (0,platforms_run/* withOverrides */.Sn)(noRepository, overrides);
    const [commit, branch, defaultBranch, names] = await Promise.all([
        checkout.head(),
        checkout.branch(),
        overrides.defaultBranch ?? checkout.defaultBranch(),
        namesOf(checkout),
    ]);
    const unusable = commit === undefined && branch === undefined ? await checkout.whyUnusable() : undefined;
    if (unusable)
        return (0,platforms_run/* withOverrides */.Sn)(runWithoutGit(checkout, unusable, overrides), overrides);
    const tag = branch === undefined && overrides.branch === undefined ? await checkout.tag() : undefined;
    const run = {
        ...noRepository,
        ...names,
        branch: branch ?? tag ?? detachedBranch,
        defaultBranch: defaultBranch ?? noRepository.defaultBranch,
        tag,
        commit: commit ?? '',
    };
    return (0,platforms_run/* withOverrides */.Sn)(run, overrides);
}
/** Without git, the clone's files are trusted to choose what to restore. To save, the user has to name the branch. */
function runWithoutGit(checkout, unusable, overrides) {
    const files = checkout.files();
    const run = {
        ...noRepository,
        ...namesFromRemote(files.origin()),
        branch: files.branch() ?? detachedBranch,
        defaultBranch: files.defaultBranch() ?? noRepository.defaultBranch,
        commit: files.commit() ?? '',
    };
    if (overrides.branch !== undefined || overrides.pullRequest !== undefined)
        return run;
    const warning = `This run saves nothing, because ${unusable}. Mend that, or name the branch with --branch.`;
    return { ...run, readOnly: unusable, warning };
}
function namesFromRemote(remote) {
    const repository = (0,git_remote/* repositoryOf */._)(remote ?? '');
    return repository ? { repository, namespace: repository.slice(repository.indexOf('/') + 1) } : undefined;
}
async function namesOf(checkout) {
    const names = namesFromRemote(await checkout.remote());
    if (names)
        return names;
    // Clones of a folder have different remotes, but the same first commit.
    const root = (await checkout.rootCommit())?.slice(0, 12);
    return root ? { repository: `local/git/${root}`, namespace: `git/${root}` } : undefined;
}

;// CONCATENATED MODULE: ./build/src/platforms/read-context.js






/** Works out which run this is from GitHub's or Buildkite's environment, else from git. `cwd` becomes the workspace. */
async function readContext(source) {
    const { env } = source;
    const cwd = (0,external_node_path_.resolve)(source.cwd);
    const run = await readerFor(env)({ ...source, cwd });
    return {
        ...run,
        os: process.platform,
        arch: process.arch,
        directories: (0,directories/* directoriesOf */.P)(cwd, env, process.platform),
        folder: (0,clone_folder/* folderInClone */.ji)(cwd, env, run.repository),
        env,
        now: Date.now,
    };
}
function readerFor(env) {
    if (env.GITHUB_ACTIONS === 'true')
        return context/* readGitHubRun */.j;
    return env.BUILDKITE === 'true' ? readBuildkiteRun : readLocalRun;
}

// EXTERNAL MODULE: ./build/src/report/facts.js
var facts = __nccwpck_require__(1715);
// EXTERNAL MODULE: ./build/src/report/headline.js
var report_headline = __nccwpck_require__(7210);
// EXTERNAL MODULE: ./build/src/report/markdown.js
var markdown = __nccwpck_require__(75);
;// CONCATENATED MODULE: ./build/src/report/cache-summary.js
/** The one table of a step's caches, for a job summary or an annotation. */



const ICONS = {
    hit: '✅',
    fallback: '🟡',
    miss: '⚪',
    saved: '💾',
    unchanged: '✅',
    skipped: '➖',
    error: '⚠️',
};
/** Both platforms drop a document of more than 1 MiB, so details and warnings stop at a limit. */
const DETAILS_BUDGET = 100_000;
const WARNINGS_SHOWN = 20;
const identityOf = ({ name, paths, store }) => JSON.stringify([name, paths, store]);
/** Puts each save in the row of its restore. Names alone cannot pair them, as two caches may share one. */
function rowsOf(restores, saves) {
    const rows = restores.map((outcome) => ({
        name: outcome.name,
        results: [{ column: 'Restore', outcome, headline: (0,report_headline/* restoreHeadline */.dU)(outcome) }],
    }));
    for (const outcome of saves) {
        const save = { column: 'Save', outcome, headline: (0,report_headline/* saveHeadline */.QL)(outcome) };
        const isItsRestore = (result) => result.column === 'Restore' && identityOf(result.outcome) === identityOf(outcome);
        const row = rows.find(({ results }) => results.every(isItsRestore));
        if (row)
            row.results.push(save);
        else
            rows.push({ name: outcome.name, results: [save] });
    }
    return rows;
}
function cell(result) {
    if (!result)
        return '';
    const { status, reason } = result.outcome;
    return `${ICONS[status]} <b>${status}</b>: ${(0,markdown/* escapeHtml */.ZD)(result.headline.detail ?? (0,report_headline/* asClause */.eI)(reason))}`;
}
function table(rows) {
    const columns = [...new Set(rows.flatMap(({ results }) => results.map(({ column }) => column)))];
    const lines = rows.map(({ name, results }) => {
        const cells = columns.map((column) => cell(results.find((result) => result.column === column)));
        return (0,markdown/* tableRow */.jD)([`<code>${(0,markdown/* escapeHtml */.ZD)(name)}</code>`, ...cells]);
    });
    return ['<table>', (0,markdown/* tableRow */.jD)(['Cache', ...columns], 'th'), ...lines, '</table>'];
}
function warningLines(outcomes) {
    const all = outcomes.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`));
    const unique = [...new Set(all)];
    const lines = unique.slice(0, WARNINGS_SHOWN).map((warning) => `<p>${ICONS.error} ${(0,markdown/* escapeHtml */.ZD)(warning)}</p>`);
    return unique.length > WARNINGS_SHOWN ? [...lines, '<p>The remaining warnings are in the log.</p>'] : lines;
}
function detailsOf({ outcome, headline }) {
    const rows = (0,facts/* factsOf */.x)(outcome).map(({ label, values }) => {
        const lines = values.map((value) => `<code>${(0,markdown/* escapeHtml */.ZD)(value)}</code>`);
        return `<tr><th align="left">${label}</th><td>${lines.join('<br>')}</td></tr>`;
    });
    return [`<p><b>${(0,markdown/* escapeHtml */.ZD)((0,report_headline/* headlineText */.uh)(headline))}</b></p><table>`, ...rows, '</table>'].join('\n');
}
function detailLines(rows) {
    const lines = [];
    let budget = DETAILS_BUDGET;
    for (const result of rows.flatMap(({ results }) => results)) {
        const details = detailsOf(result);
        budget -= details.length;
        if (budget < 0)
            return [...lines, '<p>The remaining details are in the log.</p>'];
        lines.push(details);
    }
    return lines;
}
/**
 * A row for each cache, then the warnings, then the details, folded.
 * It is one block of HTML without a blank line, inside which no Markdown is read.
 */
function cacheSummary(restores, saves) {
    const rows = rowsOf(restores, saves);
    const lines = [...table(rows), ...warningLines([...restores, ...saves]), ...(0,markdown/* folded */.TM)('Details', detailLines(rows))];
    return `${lines.join('\n')}\n\n`;
}

// EXTERNAL MODULE: ./build/src/report/outputs.js
var outputs = __nccwpck_require__(3558);
// EXTERNAL MODULE: ./build/buildkite-plugin/agent.js
var agent = __nccwpck_require__(877);
// EXTERNAL MODULE: ./build/buildkite-plugin/log.js
var log = __nccwpck_require__(5958);
// EXTERNAL MODULE: ./build/buildkite-plugin/task.js
var task = __nccwpck_require__(7839);
;// CONCATENATED MODULE: ./build/buildkite-plugin/job.js











function contextIn(cwd) {
    return readContext({ env: { ...process.env, BUILDKITE: 'true' }, cwd });
}
const checkoutContext = () => contextIn(process.env.BUILDKITE_BUILD_CHECKOUT_PATH || process.cwd());
function jobName() {
    return `pitlane-${encodeURIComponent(process.env.BUILDKITE_JOB_ID ?? '')}`;
}
function recordFile() {
    return (0,external_node_path_.join)(process.env.PITLANE_TMPDIR || (0,external_node_os_.tmpdir)(), `${jobName()}.json`);
}
function readJobRecord() {
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(recordFile(), 'utf8'));
    }
    catch {
        return { restore: { caches: [] }, save: { caches: [] }, unsaved: [] };
    }
}
function writeJobRecord(record) {
    try {
        (0,external_node_fs_.writeFileSync)(recordFile(), JSON.stringify(record), { mode: 0o600 });
    }
    catch (error) {
        (0,log/* warn */.R8)(`Nothing could be kept for the job's later hooks: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** Adds the job's one annotation. Where the plugin is listed twice, the second call finds no record. */
function closeJob() {
    const { restore, save } = readJobRecord();
    (0,external_node_fs_.rmSync)(recordFile(), { force: true });
    // There is no annotation after a cancel, because the hooks of all plugins then share a few seconds.
    if (restore.caches.length + save.caches.length === 0 || (0,task/* commandOutcome */.E2)() === 'cancelled')
        return;
    const label = process.env.BUILDKITE_LABEL || process.env.BUILDKITE_STEP_KEY || 'this job';
    const body = (0,markdown/* markdownHeading */.I_)(`Caches of ${label}`) + cacheSummary(restore.caches, save.caches);
    (0,agent/* annotate */.fz)(jobName(), styleOf([restore, save]), body);
}
function styleOf(reports) {
    if (reports.flatMap(outputs/* failuresOf */.dJ).length > 0)
        return 'error';
    return reports.flatMap(outputs/* warningsOf */.nZ).length > 0 ? 'warning' : 'info';
}


/***/ }),

/***/ 5958:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AX: () => (/* binding */ logResult),
/* harmony export */   O3: () => (/* binding */ secrets),
/* harmony export */   R8: () => (/* binding */ warn),
/* harmony export */   Rm: () => (/* binding */ log),
/* harmony export */   q4: () => (/* binding */ logSection),
/* harmony export */   ru: () => (/* binding */ beginTask),
/* harmony export */   vV: () => (/* binding */ logError)
/* harmony export */ });
/* harmony import */ var _src_report_plain_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4268);
/* harmony import */ var _src_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);


/** What this process keeps out of all that it prints or leaves behind, with or without the agent's redactor. */
const secrets = new _src_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .Secrets */ .S('[REDACTED]');
/**
 * A group of Buildkite's log has no end: it lasts until the next heading. The agent writes one before each hook and
 * before the command, so only pitlane's own later lines could end up folded under a result. They get this heading.
 */
let heading = 'pitlane';
let needsHeading = false;
/** Names the group for a task's progress and warnings. It appears only if there are any. */
function beginTask(title) {
    heading = title;
    needsHeading = true;
}
function log(text) {
    writeUnderHeading(safe(text));
}
/** Shows the title, with the details folded below it. */
function logSection({ title, details }) {
    startGroup(styled('1', safe(title)));
    for (const line of details)
        write(safe(line));
    needsHeading = true;
}
/** Shows one line that stays in view, as `log` would put it in a folded group. */
function logResult(text) {
    logSection({ title: text, details: [], essentials: [] });
}
function warn(text) {
    highlight('33', `Warning: ${text}`);
}
function logError(text) {
    highlight('31', `Error: ${text}`);
}
/** `^^^ +++` expands the log group, which would otherwise hide the line. */
function highlight(colour, text) {
    writeUnderHeading('^^^ +++');
    write(styled(colour, safe(text)));
}
/** Buildkite opens a log's last `---` group by itself. With `~~~` ours stay folded, and the command's last one opens. */
function startGroup(title) {
    write(`~~~ ${title}`);
}
function writeUnderHeading(line) {
    if (needsHeading)
        startGroup(heading);
    needsHeading = false;
    write(line);
}
function styled(code, text) {
    return process.stdout.isTTY ? `\x1b[${code}m${text}\x1b[0m` : text;
}
function safe(text) {
    return (0,_src_report_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .plainLine */ .h)(secrets.hide(text));
}
function write(line) {
    process.stdout.write(`${line}\n`);
}


/***/ }),

/***/ 7839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ commandOutcome),
/* harmony export */   Eg: () => (/* binding */ TaskFailure),
/* harmony export */   SG: () => (/* binding */ failJob)
/* harmony export */ });
/* harmony import */ var _src_base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2396);

/** An outcome that the user asked to fail the job. */
class TaskFailure extends Error {
    name = 'TaskFailure';
    /** The job's exit code, if this is thrown before the command. */
    exitCode;
    constructor(message, exitCode = 1) {
        super(message);
        this.exitCode = exitCode;
    }
}
/** After the command, only these two kinds of error fail the job, so any other is rethrown as a `TaskFailure`. */
function failJob(error) {
    throw error instanceof _src_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ConfigurationError */ .j1 ? error : new TaskFailure((0,_src_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
}
function commandOutcome() {
    const { BUILDKITE_COMMAND_EXIT_STATUS: status, BUILDKITE_JOB_CANCELLED, BUILDKITE_JOB_TIMED_OUT } = process.env;
    // A command that traps the signal may exit 0; and before v3.93.1, death by a signal is the only sign of a cancel.
    if (BUILDKITE_JOB_CANCELLED === 'true' || BUILDKITE_JOB_TIMED_OUT === 'true' || status === '-1')
        return 'cancelled';
    return status === '0' ? 'passed' : 'failed';
}


/***/ }),

/***/ 5497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ environmentFor)
/* harmony export */ });
/** The runner gives an action its inputs and its state as variables, with the token and the signing key among them. */
const stepVariables = /^(INPUT_|STATE_)/i;
const signingKey = /^PITLANE_SIGNING_KEY$/i;
const cacheServiceToken = /^ACTIONS_RUNTIME_TOKEN$/i;
const identityToken = /^ACTIONS_ID_TOKEN_REQUEST_TOKEN$/i;
const otherSecrets = /^(PITLANE_SLACK_WEBHOOK|BUILDKITE_API_TOKEN)$/i;
const withheld = {
    /** The user's own command gets all but the signing key, with which a build script could sign its own entries. */
    command: [signingKey],
    /** `buildkite-agent`, which puts the job's variables into the steps that it uploads. */
    agent: [signingKey],
    /** The process that runs GitHub's own cache client. */
    toolkit: [signingKey, stepVariables, otherSecrets, identityToken],
    /** A turn's keeper. To renew the store's credentials, a profile's program may have to ask GitHub who the job is. */
    keeper: [signingKey, stepVariables, otherSecrets, cacheServiceToken],
    /** git, a package manager and the like. The job's own credentials stay. */
    tool: [signingKey, stepVariables, otherSecrets, identityToken, cacheServiceToken],
};
function environmentFor(child, env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => !withheld[child].some((test) => test.test(name))));
}


/***/ }),

/***/ 9853:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ cancelSignals),
/* harmony export */   o: () => (/* binding */ signalOf)
/* harmony export */ });
/** The caller's signal, or one that never aborts. */
const signalOf = ({ signal }) => signal ?? new AbortController().signal;
/** What cancels a job. Buildkite's agent for Windows sends CTRL_BREAK, which Node calls SIGBREAK. */
const cancelSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];


/***/ }),

/***/ 2396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   C$: () => (/* binding */ ignoreFsError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eJ: () => (/* binding */ unlessFsError),
/* harmony export */   j1: () => (/* binding */ ConfigurationError)
/* harmony export */ });
/** The user asked for something that cannot work. Always fails the step, with exit code 2 and no stack trace. */
class ConfigurationError extends Error {
    name = 'ConfigurationError';
}
function messageOf(error) {
    if (error instanceof AggregateError && !error.message)
        return error.errors.map(messageOf).join('; ');
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
/** Gives what `read` gives, or nothing if the file system refuses, as for a path that is missing or unreadable. */
function unlessFsError(read) {
    try {
        return read();
    }
    catch (error) {
        if (codeOf(error) === undefined)
            throw error;
        return undefined;
    }
}
/** Runs a call whose failure does no harm, such as setting the time of another user's folder. Says if it worked. */
function ignoreFsError(action) {
    const worked = unlessFsError(() => {
        action();
        return true;
    });
    return worked ?? false;
}


/***/ }),

/***/ 3672:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ allowHeapTuning),
/* harmony export */   Cy: () => (/* binding */ noteGarbage),
/* harmony export */   Ge: () => (/* binding */ largeTreeItems),
/* harmony export */   HR: () => (/* binding */ freeBuffer),
/* harmony export */   kw: () => (/* binding */ hugeTreeItems),
/* harmony export */   oE: () => (/* binding */ compact),
/* harmony export */   uc: () => (/* binding */ tuneHeapFor)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5919);

let closedPort;
/**
 * Frees a large buffer now, and empties every view of it. Left to the garbage collector, hundreds of megabytes of
 * segments pile up, each needs new memory pages, and together they trigger full collections of the heap.
 */
function freeBuffer({ buffer }) {
    if (!(buffer instanceof ArrayBuffer) || buffer.byteLength <= Buffer.poolSize)
        return;
    // `ArrayBuffer.prototype.transfer` would do, but Node 20 lacks it. A closed port drops what it is handed.
    if (!closedPort) {
        closedPort = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.MessageChannel().port1;
        closedPort.close();
    }
    closedPort.postMessage(null, [buffer]);
}
/** From this many files and folders on, V8's usual settings cost a tree much memory. */
const largeTreeItems = 1000;
/** From this many on, the list of them takes up most of the heap. */
const hugeTreeItems = 200_000;
let ownsProcess = false;
/** A front calls this. A program that uses the library keeps its own settings, except for a huge tree. */
function allowHeapTuning() {
    ownsProcess = true;
}
/**
 * Sets up V8's collector for a tree of this many items, for the rest of the process. It is not done at the start,
 * because any change of V8's flags makes Node compile its own modules anew.
 */
function tuneHeapFor(items) {
    // Nearly all that a tree allocates stays alive, so V8 would grow its young generation to 130 MB, and gain nothing.
    // Its helper threads would only take cores from ours.
    if (ownsProcess && items >= largeTreeItems)
        setV8Flags('--semi-space-growth-factor=1 --no-parallel-scavenge');
    // V8 lets a heap grow to four times what is live before it collects.
    if (items >= hugeTreeItems)
        setV8Flags('--heap-growing-percent=20');
}
const garbageBytes = 2 * 1024 * 1024;
let uncollectedBytes = 0;
let collect;
/**
 * Counts bytes that came from a socket and have been copied. Node allocates two buffers for each read, and V8 lets
 * more than 64 MB of those pile up, although collecting them takes a fraction of a millisecond.
 */
function noteGarbage(bytes) {
    uncollectedBytes += bytes;
    if (!ownsProcess || uncollectedBytes < garbageBytes)
        return;
    uncollectedBytes = 0;
    if (!collect) {
        setV8Flags('--expose-gc');
        collect = process.getBuiltinModule('node:vm').runInNewContext('globalThis.gc') ?? (() => undefined);
    }
    collect?.({ type: 'minor' });
}
function setV8Flags(flags) {
    process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}
/** Gives the same number. V8 boxes one that comes from a Float64Array, unless it is shown to be a small integer. */
function compact(value) {
    return (value | 0) === value ? value | 0 : value;
}


/***/ }),

/***/ 4384:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dj: () => (/* binding */ nameFromBytes),
/* harmony export */   Jk: () => (/* binding */ fsPath),
/* harmony export */   Lt: () => (/* binding */ onWindows),
/* harmony export */   bt: () => (/* binding */ realPathIfAny),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   n8: () => (/* binding */ bytesFromName),
/* harmony export */   r6: () => (/* binding */ readNames)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2396);
/**
 * Linux names are bytes, not always UTF-8. Such a name is held as a string in which each byte above 0x7f is a lone
 * surrogate, U+DC80 to U+DCFF: no valid name contains one, so the mapping loses nothing.
 */



const onWindows = process.platform === 'win32';
const escapedByte = /([\udc80-\udcff])/u;
function nameFromBytes(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    if (bytes.includes('/')) {
        const parts = bytes.toString('latin1').split('/');
        return parts.map((part) => nameFromBytes(Buffer.from(part, 'latin1'))).join('/');
    }
    return Array.from(bytes, (byte) => String.fromCharCode(byte > 0x7f ? 0xdc00 + byte : byte)).join('');
}
function bytesFromName(name) {
    if (name.isWellFormed())
        return Buffer.from(name);
    const parts = name.split(escapedByte);
    return Buffer.concat(parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) & 0xff) : Buffer.from(part))));
}
/** What to hand to `node:fs` for a path that may hold such a name. */
function fsPath(path) {
    return onWindows || path.isWellFormed() ? path : bytesFromName(path);
}
function readNames(directory) {
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(fsPath(directory));
    if (!names.some((name) => name.includes('\ufffd')))
        return names;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(fsPath(directory), 'buffer').map(nameFromBytes);
}
function realPathOf(path) {
    return nameFromBytes(node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync.native(fsPath(path), 'buffer'));
}
function realPathIfAny(path) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessFsError */ .eJ)(() => realPathOf(path));
}


/***/ }),

/***/ 532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Yi: () => (/* binding */ formatMinute),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];
/** Three significant digits in decimal units: `950 B`, `1.25 MB`, `412 MB`. */
function formatBytes(bytes) {
    let value = Math.round(bytes);
    let unit = 0;
    for (; value >= 999.5 && unit < BYTE_UNITS.length - 1; unit++)
        value /= 1000;
    return `${Number(value.toPrecision(3))} ${BYTE_UNITS[unit]}`;
}
/** `85 ms`, `2.4 s`, `3 min 5 s`, `2 h 10 min`, `14 d 3 h`. */
function formatDuration(milliseconds) {
    if (milliseconds < 999.5)
        return `${Math.round(milliseconds)} ms`;
    if (milliseconds < 59_950)
        return `${(milliseconds / 1000).toFixed(1)} s`;
    const seconds = Math.round(milliseconds / 1000);
    const minutes = Math.floor(seconds / 60);
    const hours = Math.floor(minutes / 60);
    if (hours === 0)
        return pair(minutes, 'min', seconds % 60, 's');
    return hours < 24 ? pair(hours, 'h', minutes % 60, 'min') : pair(Math.floor(hours / 24), 'd', hours % 24, 'h');
}
function pair(large, largeUnit, small, smallUnit) {
    return small === 0 ? `${large} ${largeUnit}` : `${large} ${largeUnit} ${small} ${smallUnit}`;
}
/** `61,204`, or with a noun `1 file` and `61,204 files`. */
function formatCount(count, noun, plural = `${noun}s`) {
    // Not toLocaleString: its first call loads locale data, which a small restore would notice.
    const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
    return noun === undefined ? digits : `${digits} ${count === 1 ? noun : plural}`;
}
/** `2026-03-01 14:05`, from ISO 8601. */
function formatMinute(time) {
    const date = new Date(time);
    return Number.isNaN(date.getTime()) ? time : date.toISOString().slice(0, 16).replace('T', ' ');
}


/***/ }),

/***/ 5186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AI: () => (/* binding */ errorKindOf),
/* harmony export */   J6: () => (/* binding */ errorKindFromStatus),
/* harmony export */   _7: () => (/* binding */ ServiceError),
/* harmony export */   bt: () => (/* binding */ ignoreMissing),
/* harmony export */   mu: () => (/* binding */ parseRetryAfter)
/* harmony export */ });
/** A service could not do what it was asked. The message is a clause, and never holds a secret or a signed URL. */
class ServiceError extends Error {
    name = 'ServiceError';
    kind;
    /** How long the service asked to be left alone, in milliseconds. */
    retryAfter;
    /** The answer's HTTP status, where `kind` does not say enough. */
    status;
    /** The permission that GitHub's token lacks, as a workflow spells it. */
    permission;
    constructor(kind, message, retryAfter) {
        super(message);
        this.kind = kind;
        this.retryAfter = retryAfter;
    }
}
function errorKindOf(error) {
    return error instanceof ServiceError ? error.kind : undefined;
}
/** What an HTTP status means, where the protocol has nothing more exact to say. */
function errorKindFromStatus(status) {
    if (status === 429)
        return 'throttled';
    if (status === 401 || status === 403)
        return 'denied';
    if (status === 404)
        return 'missing';
    return status === 408 || (status >= 500 && status !== 501) ? 'transient' : 'permanent';
}
/** `Retry-After` is either seconds or a date. */
function parseRetryAfter(header) {
    if (!header)
        return undefined;
    const wait = /^\d+$/.test(header.trim()) ? Number(header) * 1000 : Date.parse(header) - Date.now();
    return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
/** For `catch`: turns a `missing` error into `undefined`, and throws any other. */
function ignoreMissing(error) {
    if (errorKindOf(error) !== 'missing')
        throw error;
}


/***/ }),

/***/ 2240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ agentFor),
/* harmony export */   Wm: () => (/* binding */ proxySecrets)
/* harmony export */ });
/* unused harmony exports noProxyEntries, proxyForProtocol */
/* harmony import */ var _call_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5186);

/** The entries of `no_proxy`: each is `*`, or a host that stands for its subdomains too, perhaps with a port. */
function noProxyEntries(env) {
    const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
    return entries.map((entry) => entry.replace(/^\*?\./, '')).filter(Boolean);
}
/** Follows the rules that GitHub's runner documents. Loopback is never proxied. */
function isExempt(url, env) {
    const host = url.hostname.toLowerCase();
    if (host === 'localhost' || host === '[::1]' || /^127(\.\d+){3}$/.test(host))
        return true;
    const names = [host, `${host}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`];
    return noProxyEntries(env).some((entry) => entry === '*' || names.some((name) => `.${name}`.endsWith(`.${entry}`)));
}
function readProxy(variable, env) {
    const written = (env[variable] || env[variable.toUpperCase()])?.trim();
    if (!written)
        return undefined;
    const text = /^[a-z][a-z0-9+]*:\/\//i.test(written) ? written : `http://${written}`;
    if (!URL.canParse(text) || !/^https?:/i.test(text))
        return 'invalid';
    const proxy = new URL(text);
    // A password is often pasted in as it is, and a bare "%" in it would fail to decode.
    for (const part of ['username', 'password'])
        proxy[part] = encodeURIComponent(decoded(proxy[part]));
    return proxy;
}
function decoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}
/** The proxy for URLs of a protocol, before any exemption. */
function proxyForProtocol(protocol, env) {
    const variable = protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const proxy = readProxy(variable, env);
    // The value may hold a password, so the message leaves it out.
    if (proxy === 'invalid')
        throw new _call_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7('permanent', `${variable} is not an http:// or https:// URL`);
    return proxy;
}
/** The proxies' passwords, in each form in which a log could show them: plain, URL-encoded and as Basic credentials. */
function proxySecrets(env) {
    return ['http_proxy', 'https_proxy'].flatMap((variable) => {
        const proxy = readProxy(variable, env);
        if (typeof proxy !== 'object' || !proxy.password)
            return [];
        const password = decoded(proxy.password);
        return [password, proxy.password, Buffer.from(`${decoded(proxy.username)}:${password}`).toString('base64')];
    });
}
/** An agent that keeps its connections. The caller destroys it. */
async function agentFor(url, env) {
    const proxy = isExempt(url, env) ? undefined : proxyForProtocol(url.protocol, env);
    if (proxy)
        return (await __nccwpck_require__.e(/* import() */ 436).then(__nccwpck_require__.bind(__nccwpck_require__, 9436))).agentThrough(proxy, url);
    const http = await (url.protocol === 'https:' ? Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 4708, 19)) : Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 7067, 19)));
    return new http.Agent({ keepAlive: true });
}


/***/ }),

/***/ 5704:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ declaredEncoding),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/** The encoding that a byte-order mark declares, and the mark's length. Without a mark, UTF-8. */
function declaredEncoding(head) {
    if (head[0] === 0xff && head[1] === 0xfe)
        return { encoding: 'utf-16le', markLength: 2 };
    if (head[0] === 0xfe && head[1] === 0xff)
        return { encoding: 'utf-16be', markLength: 2 };
    return { encoding: 'utf-8', markLength: head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? 3 : 0 };
}
/** Decodes a file that a user saved: drops the byte-order mark and makes line ends `\n`. Undefined if it is not text. */
function decodeText(saved) {
    const text = typeof saved === 'string' ? saved : decodeBytes(saved);
    if (text === undefined || text.includes('\0'))
        return undefined;
    return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}
function decodeBytes(bytes) {
    try {
        return new TextDecoder(declaredEncoding(bytes).encoding, { fatal: true }).decode(bytes);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 5339:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Ro: () => (/* binding */ onOff),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ld: () => (/* binding */ items),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   yU: () => (/* binding */ someOf)
/* harmony export */ });
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(334);
/** The types of value that an option can have. Each parses what the user wrote, and describes itself for the help. */

/** `trim` also removes a byte-order mark and a no-break space. */
function scalar(given, refuse) {
    if (['string', 'number', 'boolean'].includes(typeof given))
        return String(given).trim();
    if (Array.isArray(given))
        return refuse('takes one value, not a list.');
    return refuse('must be text, not a mapping. In YAML, put quotes around a value that starts with "{{" or holds ": ".');
}
const scalarSchema = { type: ['string', 'number'] };
function text(placeholder) {
    return { shape: 'text', placeholder, expects: 'text', schema: scalarSchema, parse: scalar };
}
/** Accepts lines of text, an array, or an array of such texts. Each line is trimmed as actions/cache trims it. */
function list(placeholder, max = Number.POSITIVE_INFINITY) {
    return {
        shape: 'list',
        placeholder,
        expects: 'a list',
        schema: { type: ['string', 'number', 'array'], items: scalarSchema },
        parse(given, refuse) {
            const lines = [given]
                .flat(2)
                .flatMap((item) => scalar(item ?? '', refuse).split(/[\r\n]/))
                .map((line) => line.trim().replace(/^!\s+/, '!'))
                .filter((line) => line !== '');
            return lines.length <= max ? lines : refuse(`has ${lines.length} lines, and the limit is ${max}. Use fewer.`);
        },
    };
}
/** One of a few words, in any case. `meanings` maps each to its value in the settings. */
function choice(placeholder, meanings) {
    const choices = Object.keys(meanings);
    const expects = (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .alternatives */ .Vo)(choices.map((word) => `\`${word}\``));
    const booleans = choices.includes('true') ? [true, false, 'True', 'False', 'TRUE', 'FALSE'] : [];
    return {
        shape: 'choice',
        placeholder,
        expects,
        choices,
        schema: { enum: [...choices, ...booleans] },
        parse(given, refuse) {
            const word = scalar(given, refuse);
            if (choices.includes(word.toLowerCase()))
                return meanings[word.toLowerCase()];
            const meant = (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(word, choices);
            const hint = meant ? ` Did you mean "${meant}"?` : '';
            return refuse(`must be ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .alternatives */ .Vo)(choices)}, not ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(word)}.${hint}`);
        },
    };
}
const onOff = { ...choice('boolean', { true: true, false: false }), shape: 'switch' };
/** A whole number within limits, or one of `words`. */
function integer(placeholder, { min, max, words = [] }) {
    const expects = [`a whole number from ${min} to ${max}`, ...words].join(', or ');
    return {
        shape: 'number',
        placeholder,
        expects,
        schema: {
            anyOf: [
                { type: 'integer', minimum: min, maximum: max },
                { type: 'string', pattern: `^(${['[0-9]+', ...words].join('|')})$` },
            ],
        },
        parse(given, refuse) {
            const written = scalar(given, refuse);
            const word = words.find((candidate) => candidate === written.toLowerCase());
            if (word)
                return word;
            const value = Number(written);
            if (/^\d+$/.test(written) && value >= min && value <= max)
                return value;
            return refuse(`must be ${expects}, not ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(written)}.`);
        },
    };
}
/** A number with a unit, within limits. `toNumber` gives NaN for text that it cannot read. */
function quantity(placeholder, expects, { min, max }, toNumber) {
    const parse = (given, refuse) => {
        const written = scalar(given, refuse);
        const value = toNumber(written);
        if (value >= toNumber(min) && value <= toNumber(max))
            return Math.round(value);
        return refuse(`must be ${expects}, not ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(written)}.`);
    };
    return { shape: 'number', placeholder, expects, parse };
}
function bytesOf(written) {
    const [, digits, prefix, binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?b|b)?$/i.exec(written) ?? [];
    const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
    return Math.round(Number(digits) * (binary ? 1024 : 1000) ** power);
}
/** Bytes, written as `1048576`, `500MB` or `10GiB`. */
function size(limits) {
    const expects = `a size from ${limits.min} to ${limits.max}, in bytes or with a unit`;
    return { ...quantity('size', expects, limits, bytesOf), schema: scalarSchema };
}
const millisecondsIn = {
    ms: 1,
    s: 1000,
    m: 60_000,
    h: 3_600_000,
    d: 86_400_000,
    w: 604_800_000,
};
function millisecondsOf(written) {
    const part = /(\d+(?:\.\d+)?)\s*(ms|[smhdw])\s*/gy;
    const text = written.toLowerCase();
    if (text === '' || text.replace(part, '') !== '')
        return Number.NaN;
    let total = 0;
    for (const [, count, unit = ''] of text.matchAll(part))
        total += Number(count) * (millisecondsIn[unit] ?? 0);
    return total;
}
/** Milliseconds, written as `90s`, `14d` or `1h30m`. A bare number is refused: tools differ on what it counts. */
function duration(limits) {
    const expects = `a duration from ${limits.min} to ${limits.max}, with a unit: s, m, h or d`;
    return { ...quantity('duration', expects, limits, millisecondsOf), schema: { type: 'string' } };
}
/** Splits `a, b`, `a b` or `[a, b]`, which is how a list reaches an action when it is written on one line. */
const wordsOf = (line) => line.split(/[\s,[\]]+/).filter(Boolean);
/**
 * Any of a few words: as a list, or separated by commas or spaces. They come back in the order of `words`.
 * `suggest` gives the words that may be meant by one that is wrong without being a typo.
 */
function someOf(placeholder, words, suggest) {
    const one = choice(placeholder, Object.fromEntries(words.map((word) => [word, word])));
    const lines = list(placeholder);
    return {
        ...lines,
        expects: `any of ${one.expects}`,
        choices: words,
        parse(given, refuse) {
            const written = lines.parse(given, refuse).flatMap(wordsOf);
            for (const word of written) {
                const meant = suggest?.(word);
                if (meant)
                    refuse(`takes the name of a tool, not ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(word)}. Did you mean ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .alternatives */ .Vo)(meant)}?`);
            }
            const chosen = written.map((word) => one.parse(word, refuse));
            return words.filter((word) => chosen.includes(word));
        },
    };
}
/** A list of sets of options, or YAML that holds one. `readItems` reads it, because the YAML parser loads on demand. */
const items = {
    shape: 'items',
    placeholder: 'yaml',
    expects: 'a list of mappings, or YAML text that holds one',
    schema: { type: ['array', 'string'] },
    parse: (given) => given,
};


/***/ }),

/***/ 334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   Vo: () => (/* binding */ alternatives),
/* harmony export */   pA: () => (/* binding */ nearest)
/* harmony export */ });
/* unused harmony export isTypoOf */
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/** Helpers for messages about what a user wrote: "Did you mean", lists of choices, and quoting. */

const letters = (word) => word.toLowerCase().replace(/[-_.\s]/g, '');
const haveSameLetters = (a, b) => [...a].sort().join('') === [...b].sort().join('');
/** The candidate of which `word` is most likely a typo, if any is close. */
function nearest(word, candidates) {
    const typed = letters(word);
    let best;
    for (const candidate of candidates) {
        const meant = letters(candidate);
        const cost = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, meant);
        const partial = Math.min(typed.length, meant.length) >= 3 && (meant.includes(typed) || typed.includes(meant));
        const close = haveSameLetters(typed, meant) || partial || cost <= Math.max(1, Math.floor(meant.length * 0.4));
        if (close && (!best || cost < best.cost))
            best = { candidate, cost };
    }
    return best?.candidate;
}
/** Stricter than `nearest`: one letter is wrong, or the letters are in another order. Separators are ignored. */
function isTypoOf(word, candidate) {
    const [typed, meant] = [letters(word), letters(candidate)];
    return distance(typed, meant) <= 1 || haveSameLetters(typed, meant);
}
/** "a, b or c". */
function alternatives(words) {
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}
/** A user's value inside a message: on one line, and short. */
function quoted(value) {
    return JSON.stringify(value.length > 120 ? `${value.slice(0, 120)}…` : value);
}


/***/ }),

/***/ 6999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A5: () => (/* binding */ optionsFor),
/* harmony export */   HA: () => (/* binding */ defaultOf)
/* harmony export */ });
/* unused harmony export describeDefault */
/**
 * Every option is declared once, in tables/. The parsers, flags, manifests and docs/reference/options.md all come
 * from there. docs/architecture.md says how to add one.
 */
/** The options of a table that a front takes for any of the `wanted` phases, in the table's order. */
function optionsFor(table, front, wanted) {
    return Object.values(table)
        .filter(({ fronts }) => !fronts || fronts.includes(front))
        .filter(({ phases }) => !wanted || !phases || phases.some((phase) => wanted.includes(phase)));
}
function defaultOf(option, front) {
    return option.frontDefaults?.[front] ?? option.default;
}
/** The default as help shows it, or nothing where there is none. */
function describeDefault(option, front) {
    const value = defaultOf(option, front);
    return value?.length ? `\`${value}\`` : option.defaultHelp;
}


/***/ }),

/***/ 8016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   Gf: () => (/* binding */ defaultsOf),
/* harmony export */   _c: () => (/* binding */ refuserFor),
/* harmony export */   ii: () => (/* binding */ spellOption),
/* harmony export */   qe: () => (/* binding */ unknownOption)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2396);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(334);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6999);
/* harmony import */ var _size_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8149);




const frontNames = {
    action: 'the action',
    plugin: 'the plugin',
    command: 'the command',
    library: 'the library',
};
const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
/** An option's name as its user writes it: `--restore-keys`, `"restore-keys"`, `"restoreKeys"`. */
function spellOption(name, { front, within }) {
    if (front === 'command' && !within)
        return `--${name}`;
    return `"${front === 'library' ? camelCase(name) : name}"`;
}
const nounOf = ({ front, within }) => (front === 'action' && !within ? 'input' : 'option');
const placeOf = ({ within }) => (within ? ` in ${within}` : '');
/** Makes the `Refuse` whose messages start with this option's name. */
function refuserFor(name, source) {
    return (problem) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigurationError */ .j1(`The ${nounOf(source)} ${spellOption(name, source)}${placeOf(source)} ${problem}`);
    };
}
function hasName(option, written, front) {
    // The runner upper-cases the names of inputs.
    if (front === 'action')
        return option.name.toLowerCase() === written.toLowerCase();
    return option.name === written || (front === 'library' && camelCase(option.name) === written);
}
/** The message for a name that is none of `known`. */
function unknownOption(written, known, source) {
    const meant = (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(written, known);
    const remedy = meant
        ? `Did you mean ${spellOption(meant, source)}?`
        : `Use ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .alternatives */ .Vo)(known.map((name) => spellOption(name, source)))}.`;
    const shown = source.front === 'command' && !source.within ? `--${written}` : (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(written);
    return `Unknown ${nounOf(source)} ${shown}${placeOf(source)}. ${remedy}`;
}
/** Checks the options that were given and keys them by field. Applies no default. */
function parseOptions(table, raw, source) {
    const options = table;
    if ((0,_size_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .isTooLong */ .pn)(raw))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigurationError */ .j1(`The configuration is ${_size_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLong */ .Po}`);
    const parsed = {};
    for (const [written, given] of Object.entries(raw)) {
        if (given === undefined)
            continue;
        const [field, option] = Object.entries(options).find(([, one]) => hasName(one, written.trim(), source.front)) ?? [];
        if (!field || !option) {
            const known = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .optionsFor */ .A5)(options, source.front).flatMap((one) => (one.deprecated ? [] : [one.name]));
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigurationError */ .j1(unknownOption(written, known, source));
        }
        const refuse = refuserFor(option.name, source);
        if (option.fronts && !option.fronts.includes(source.front)) {
            refuse(`does not apply to ${frontNames[source.front]}. ${option.deprecated ?? 'Remove it.'}`);
        }
        if (given === null || (typeof given === 'string' && given.trim() === '')) {
            if (option.refusesBlank && source.front !== 'action')
                refuse('is empty. Give it a value, or leave it out.');
            continue;
        }
        if (field in parsed)
            refuse('is given twice, in two spellings. Remove one.');
        parsed[field] = option.kind.parse(given, refuse);
    }
    return parsed;
}
/** The settings of a user who gave no option. */
function defaultsOf(table, front) {
    const defaults = Object.entries(table).flatMap(([field, option]) => {
        const value = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultOf */ .HA)(option, front);
        return value === undefined ? [] : [[field, option.kind.parse(value, refuserFor(option.name, { front }))]];
    });
    return Object.fromEntries(defaults);
}


/***/ }),

/***/ 9799:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml),
/* harmony export */   m: () => (/* binding */ lineAt)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2396);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5704);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(334);



/** The parser searches the whole document for each alias. */
const maxAliases = 1000;
const tagProblem = 'A bare "!" starts a tag';
const quoteIt = 'Put quotes around a value that starts with "!", "*", "@" or "{{".';
/** Common mistakes that the parser reports as something else, often on another line. */
const commonMistakes = [
    [/^ *\t/m, 'Indent with spaces, not tabs.'],
    [/(^ *-?|:)\u00a0/m, 'It holds a no-break space, as text copied from a web page can. Type a plain space there.'],
    [/^<{7} /m, 'Resolve the merge conflict in it.'],
    [/^ *```/m, 'Remove the Markdown fence around it.'],
];
const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;
async function parseYaml(saved, refuse) {
    const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(saved) ?? refuse('is not UTF-8 or marked UTF-16 text. Save it as UTF-8.');
    const { isScalar, parseDocument, visit } = await __nccwpck_require__.e(/* import() */ 815).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8815, 19));
    // Every scalar stays text, so that the key `1.10` keeps its zero and the path `~` is not null.
    const syntax = { schema: 'failsafe', merge: true };
    // The parser's own check of keys compares each with every other, which takes minutes on a long mapping.
    const document = parseDocument(text, { ...syntax, uniqueKeys: false, logLevel: 'error', prettyErrors: false });
    const refuseAt = (offset, problem) => {
        const lineNumber = lineAt(text, offset);
        const line = text.split('\n')[lineNumber - 1]?.trim() ?? '';
        const mistake = commonMistakes.find(([pattern]) => pattern.test(text));
        const remedy = mistake?.[1] ?? (/[!*@]|\{\{/.test(line) ? quoteIt : '');
        return refuse(`is not valid YAML. ${problem}, on line ${lineNumber}: ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(line)}. ${remedy}`.trim());
    };
    // YAML takes the start of `!out/tmp` or `! out/tmp` for a tag, which would drop the exclusion or invert it.
    for (const { code, pos } of document.warnings)
        if (code === 'TAG_RESOLVE_FAILED')
            refuseAt(pos[0], tagProblem);
    const tooDeep = document.errors.find(({ code }) => code === 'RESOURCE_EXHAUSTION');
    if (tooDeep)
        refuseAt(tooDeep.pos[0], 'It is nested too deeply');
    let aliases = 0;
    visit(document, {
        Alias() {
            aliases++;
            if (aliases > maxAliases)
                refuse(`has more than ${maxAliases} aliases. Write the values out.`);
        },
        Map(_, { items }) {
            const seen = new Set();
            for (const { key } of items) {
                if (!isScalar(key))
                    continue;
                if (seen.has(key.value))
                    refuseAt(key.range?.[0] ?? 0, 'Map keys must be unique');
                seen.add(key.value);
            }
        },
        Scalar(_, { tag, range }) {
            if (tag === '!')
                refuseAt(range?.[0] ?? 0, tagProblem);
        },
    });
    for (const { code, pos, message } of document.errors) {
        refuseAt(pos[0], code === 'MULTIPLE_DOCS' ? 'It holds a second document' : message);
    }
    try {
        return { value: document.toJS(), document, text };
    }
    catch (error) {
        return refuse(`is not valid YAML. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. ${quoteIt}`);
    }
}


/***/ }),

/***/ 6127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ readItems),
/* harmony export */   p: () => (/* binding */ isMapping)
/* harmony export */ });
/* harmony import */ var _parse_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9799);
/* harmony import */ var _size_limit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8149);


const isMapping = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** The value of an option of the kind `items`: a list, or YAML as text or as a file's bytes. */
async function readItems(given, example, refuse) {
    const isYaml = typeof given === 'string' || given instanceof Uint8Array;
    const value = isYaml ? (await (0,_parse_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .h)(given, refuse)).value : given;
    if ((0,_size_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .isTooLong */ .pn)(value))
        refuse(`is, with its aliases written out, ${_size_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLong */ .Po}`);
    if (isMapping(value) && 'caches' in value) {
        refuse('starts with "caches:", as a configuration file does. Remove that line, or name the file with "config".');
    }
    if (!Array.isArray(value) || value.length === 0)
        refuse(`must be a list of one or more items, such as "${example}".`);
    const stray = value.findIndex((item) => !isMapping(item));
    if (stray >= 0)
        refuse(`has no options in item ${stray + 1}. Write each item like "${example}".`);
    return value;
}


/***/ }),

/***/ 8149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ID: () => (/* binding */ maxBytes),
/* harmony export */   Po: () => (/* binding */ tooLong),
/* harmony export */   pn: () => (/* binding */ isTooLong)
/* harmony export */ });
const maxBytes = 1_000_000;
const tooLong = 'longer than 1 MB. Split it over several steps.';
/** Whether options, in any form, exceed the limit. Counting stops at the limit, so a circular value is too long. */
function isTooLong(value) {
    let bytes = 0;
    const waiting = [value];
    while (waiting.length > 0 && bytes <= maxBytes) {
        const next = waiting.pop();
        if (typeof next === 'string' || next instanceof Uint8Array)
            bytes += Buffer.byteLength(next);
        else if (Array.isArray(next)) {
            bytes += next.length;
            if (bytes <= maxBytes)
                for (const inner of next)
                    waiting.push(inner);
        }
        else if (typeof next === 'object' && next !== null) {
            for (const [name, inner] of Object.entries(next)) {
                bytes += name.length + 1;
                waiting.push(inner);
            }
        }
    }
    return bytes > maxBytes;
}


/***/ }),

/***/ 4930:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ approvalOptions)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5339);
/* harmony import */ var _run_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2102);
/* harmony import */ var _step_attributes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1296);



const approvalOptions = {
    name: {
        name: 'name',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('name'),
        help: 'The name of this approval gate, such as `production`. If a run has two gates, give them different names.',
        default: 'approval',
    },
    required: {
        name: 'required',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('count', { min: 1, max: 10 }),
        help: 'How many different people must approve before the run goes on.',
        default: '1',
    },
    approvers: {
        name: 'approvers',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('who'),
        help: 'The people who may approve or reject. On GitHub, list their logins. On Buildkite, list teams and email ' +
            'addresses.',
        default: [],
        defaultHelp: 'anyone with write access',
    },
    selfApproval: {
        name: 'self-approval',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: "Let the run's author approve or reject it too.",
        default: 'false',
    },
    expires: {
        name: 'expires',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)({ min: '1s', max: '30d' }),
        help: 'How long people have to answer, counted from when the request was first made.',
        default: '14d',
    },
    message: {
        name: 'message',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('text'),
        help: 'A message for the people who are asked to approve. It is shown as plain text.',
    },
    slackWebhook: {
        name: 'slack-webhook',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('url'),
        help: 'The URL of a Slack incoming webhook. pitlane posts to it when approval is requested, and again with the ' +
            'result. The action and the plugin both read it from `PITLANE_SLACK_WEBHOOK` too.',
        secret: true,
    },
    votes: {
        name: 'votes',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('source', { environment: 'environment', comments: 'comments' }),
        help: 'How people vote. With `environment`, they review GitHub environments that are named after the gate: ' +
            '`approval`, `approval-1`, `approval-2` and so on, if `name` is `approval`. With `comments`, they comment ' +
            'on an issue that the action opens.',
        default: 'environment',
        fronts: ['action'],
    },
    wait: {
        name: 'wait',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)({ min: '0s', max: '5d' }),
        help: 'With `votes: comments`, how long the step waits for votes. After that it fails with the status `pending`. ' +
            'Running the job again continues the same request.',
        default: '1h',
        fronts: ['action'],
    },
    requestOnly: {
        name: 'request-only',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Only ask for approval, and let the step succeed while the request is pending. Use this in the job before ' +
            'the first environment. Such a step does not hold anything back.',
        default: 'false',
        fronts: ['action'],
    },
    mode: {
        ..._run_options_js__WEBPACK_IMPORTED_MODULE_1__/* .runOptions */ .Ku.mode,
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('mode', { queued: 'queued', superseded: 'superseded', parallel: 'parallel' }),
        help: 'What happens when several runs ask for approval. With `queued`, they pass the gate in order. With ' +
            '`superseded`, a newer run ends the request of an older one. With `parallel`, each run has a request of its ' +
            'own.',
    },
    per: _run_options_js__WEBPACK_IMPORTED_MODULE_1__/* .runOptions */ .Ku.per,
    environment: _run_options_js__WEBPACK_IMPORTED_MODULE_1__/* .runOptions */ .Ku.environment,
    stale: {
        ..._run_options_js__WEBPACK_IMPORTED_MODULE_1__/* .runOptions */ .Ku.stale,
        help: 'What to do with a run if a newer one has already passed the gate: `skip` it, or `run` it once it is ' +
            'approved, as for a rollback.',
        defaultHelp: '`skip`',
        fronts: ['action', 'plugin'],
    },
    store: {
        ..._run_options_js__WEBPACK_IMPORTED_MODULE_1__/* .runOptions */ .Ku.store,
        help: 'Where pitlane records the runs that have reached the gate: `github`, `s3://bucket/prefix`, or a folder ' +
            'that all agents share.',
        defaultHelp: "none in the plugin, where only a branch's latest commit can then pass",
    },
    steps: {
        name: 'steps',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('file'),
        help: 'The pipeline file with the steps that need approval. pitlane uploads it once the run is approved.',
        fronts: ['plugin'],
    },
    stepAttributes: _step_attributes_js__WEBPACK_IMPORTED_MODULE_2__/* .stepAttributesOption */ .x,
    tally: {
        name: 'tally',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('record'),
        help: 'Do not set this yourself. pitlane sets it on the step that counts the votes, which it uploads after each ' +
            'block step.',
        fronts: ['plugin'],
        advanced: true,
    },
    token: { ..._run_options_js__WEBPACK_IMPORTED_MODULE_1__/* .runOptions */ .Ku.token, fronts: ['action'] },
};


/***/ }),

/***/ 3209:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q4: () => (/* binding */ maxCaches),
/* harmony export */   aS: () => (/* binding */ itemOptions),
/* harmony export */   rT: () => (/* binding */ cacheOptions)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5339);
/* harmony import */ var _preset_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2784);


const condition = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('when', {
    true: 'always',
    false: 'never',
    'default-branch': 'default-branch',
    branches: 'branches',
});
/** The options of one cache, which are also those of one item of `caches`. ../option.ts says how to add one. */
const itemOptions = {
    path: {
        name: 'path',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('pattern', 10_000),
        help: 'The files, folders and globs to cache, such as `node_modules` or `~/.npm`. `~` is the home folder. A ' +
            'pattern that starts with `!` excludes files, at any depth.',
    },
    preset: {
        name: 'preset',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .someOf */ .yU)('name', ['auto', ..._preset_names_js__WEBPACK_IMPORTED_MODULE_1__/* .presetNames */ .g], _preset_names_js__WEBPACK_IMPORTED_MODULE_1__/* .presetsByEcosystem */ .W),
        help: "The tools to cache for, such as `npm` or `cargo`. pitlane works out each tool's folders, key and restore " +
            'keys, and any option that you set overrides its choice. The value `auto` finds the tools by their lock ' +
            'files.',
        defaultHelp: '`auto`, if the step has no `path` and the checkout has no `.pitlane.yml`',
    },
    key: {
        name: 'key',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('template'),
        help: 'The key that the files are saved under, and that a later run looks up. It is plain text, or a template ' +
            'such as `npm-{{ checksum "package-lock.json" }}`, which changes when that file does.',
        defaultHelp: 'a key for this job alone, such as `test-linux-x64@ci.yml`, which is saved again whenever the files change',
        refusesBlank: true,
    },
    restoreKeys: {
        name: 'restore-keys',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('prefix', 64),
        help: 'Key prefixes to try, in order, when the key has no entry. For example, `npm-` restores the newest entry ' +
            'whose key starts with that. They may be templates.',
        default: [],
    },
    aliases: {
        name: 'aliases',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('key', 1000),
        help: 'More keys under which the same files can be found, such as `build-latest`. Each costs a few hundred bytes, ' +
            'and points to the newest save that named it. They may be templates.',
        default: [],
        phases: ['save'],
        advanced: true,
    },
    update: {
        name: 'update',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('when', { never: 'never', 'on-change': 'on-change' }),
        help: 'Whether to save again when the key already has an entry. `never` keeps that entry. `on-change` uploads the ' +
            'files that have changed.',
        defaultHelp: '`never` if you set `key`, otherwise `on-change`',
        phases: ['save'],
    },
    sources: {
        name: 'sources',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('pattern', 10_000),
        help: 'The source files that the cached files are built from, as files, folders or globs. A single `.` means all ' +
            'that git tracks. A restore gives each unchanged source its old modification time back, so that make, Ninja ' +
            'or Cargo rebuilds only what changed. The value `none` turns this off.',
        defaultHelp: 'all tracked files for a preset whose tool compares modification times, otherwise `none`',
        phases: ['restore', 'save'],
    },
    trim: {
        name: 'trim',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'When saving, leave out the packages and build outputs that the project no longer needs. Only the presets ' +
            '`npm`, `cargo` and `go` can tell which those are.',
        default: 'true',
        phases: ['save'],
        advanced: true,
    },
    warm: {
        name: 'warm',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Set this on a job that only fills the cache for other jobs. If the key is an exact hit and `update` is ' +
            "`never`, pitlane downloads nothing and marks the entry as used. A key that contains the job's name is an " +
            'error, because no other job would find it.',
        default: 'false',
        phases: ['restore'],
    },
    clean: {
        name: 'clean',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'After a restore, delete whatever is in the cached paths but not in the entry, so that you get exactly what ' +
            'was saved. Excluded files stay. pitlane refuses to clean the home folder, the root folder or a checkout.',
        default: 'false',
        phases: ['restore'],
    },
    rehash: {
        name: 'rehash',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Read every file to find out what changed, instead of trusting modification times. Use this if a running ' +
            'program writes to cached files through a memory mapping, as some databases do.',
        default: 'false',
        phases: ['restore', 'save'],
        advanced: true,
    },
    name: {
        name: 'name',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('name'),
        help: "The cache's name, such as `build`. Logs and reports show it, and `{{ id }}` puts it in a key. Among " +
            'several caches, the option `only` picks one by its name. Without a `key`, jobs that give the same name share the cache.',
        defaultHelp: "the preset's name, or else the first path",
    },
    matrix: {
        name: 'matrix',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('leg'),
        help: 'The values that tell this job from the others of its matrix. pitlane puts them in the default key, so that ' +
            'each job has its own cache. On Buildkite, pass `"{{matrix}}"`.',
        defaultHelp: "the job's matrix in an action, otherwise none",
        expression: 'toJSON(matrix)',
        advanced: true,
    },
    store: {
        name: 'store',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('store'),
        help: "Where caches are stored: `github` for GitHub's cache service, `s3://bucket/prefix` for a bucket, or a " +
            'folder as a path or a `file://` URL.',
        frontDefaults: { action: 'github' },
        defaultHelp: "a folder inside the user's cache folder",
        phases: ['restore', 'save'],
    },
    localStore: {
        name: 'local-store',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('directory'),
        help: 'A folder on this machine in which pitlane keeps a copy of what it uploads and downloads, so that the ' +
            'machine fetches each entry only once.',
        phases: ['restore', 'save'],
        advanced: true,
    },
    localMaxSize: {
        name: 'local-max-size',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)({ min: '1KB', max: '100TB' }),
        help: 'The most that `local-store` may hold. When it is full, pitlane deletes the least recently used copies ' +
            'first.',
        default: '20GiB',
        phases: ['restore', 'save'],
        advanced: true,
    },
    scope: {
        name: 'scope',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('scope', { branch: 'branch', workflow: 'workflow', build: 'build', repository: 'repository' }),
        help: 'Which runs share entries. With `branch`, a run uses those of its own branch, and falls back on its base ' +
            'branch and the default branch. `workflow` narrows that to one workflow, and `build` to this one build. ' +
            '`repository` shares entries among all branches, which the `github` store cannot do.',
        default: 'branch',
        phases: ['restore', 'save'],
    },
    namespace: {
        name: 'namespace',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('name'),
        help: "The name that keeps this project's entries apart from other projects' in the same store. Give several " +
            'projects the same namespace to let them share entries.',
        defaultHelp: 'the repository or pipeline',
        phases: ['restore', 'save'],
        advanced: true,
    },
    restore: {
        name: 'restore',
        kind: condition,
        help: 'Which runs restore the cache: all (`true`), none (`false`), only those on the default branch ' +
            '(`default-branch`), or all except pull requests (`branches`).',
        default: 'true',
        phases: ['restore'],
    },
    save: {
        name: 'save',
        kind: condition,
        help: 'Which runs save the cache: all (`true`), none (`false`), only those on the default branch ' +
            '(`default-branch`), or all except pull requests and merge queues (`branches`).',
        default: 'true',
        phases: ['save'],
    },
    saveOnFailure: {
        name: 'save-on-failure',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Save the cache even if the job failed. A later run can restore such an entry, but never counts it as an ' +
            'exact hit. A cancelled job saves nothing.',
        default: 'false',
        phases: ['save'],
    },
    keep: {
        name: 'keep',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('count', { min: 1, max: 10_000, words: ['all'] }),
        help: "How many versions of this cache to keep in the run's own scope, such as its branch. After a " +
            'save, pitlane deletes the older ones. Versions are entries whose keys differ only in a part such as a ' +
            'checksum or a commit.',
        defaultHelp: 'no fixed number. A save deletes the entries that it replaces, and versions that were not used for three days',
        phases: ['save'],
    },
    compression: {
        name: 'compression',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('level', { min: 1, max: 19, words: ['none'] }),
        help: 'How hard to compress, as a zstd level. A low level is quicker, and a high one makes smaller entries.',
        default: '3',
        phases: ['save'],
        advanced: true,
    },
    timeout: {
        name: 'timeout',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)({ min: '1s', max: '1d' }),
        help: 'How long a restore may take, and separately a save. After that, pitlane stops it and reports the status ' +
            '`error`.',
        default: '10m',
        phases: ['restore', 'save'],
        advanced: true,
    },
    stallTimeout: {
        name: 'stall-timeout',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)({ min: '100ms', max: '1h' }),
        help: 'How long a request to the store may go without transferring any data. After that, pitlane drops the ' +
            'request and tries again.',
        default: '15s',
        phases: ['restore', 'save'],
        advanced: true,
    },
    strict: {
        name: 'strict',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Fail the step if a restore or a save ends with the status `error`, as when the store cannot be reached. ' +
            'Without this, pitlane warns and the job goes on.',
        default: 'false',
        phases: ['restore', 'save'],
        advanced: true,
    },
    signingKey: {
        name: 'signing-key',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('key'),
        help: 'A private key from `pitlane keygen`. pitlane signs what it saves with this key, and restores only signed ' +
            'entries. The action, the plugin, the command and the library all read it from `PITLANE_SIGNING_KEY` too.',
        fronts: ['action', 'library'],
        phases: ['restore', 'save'],
        advanced: true,
        secret: true,
    },
    verifyKey: {
        name: 'verify-key',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('key'),
        help: 'Public keys from `pitlane keygen`. pitlane restores only entries that were signed with one of the matching ' +
            'private keys. A pull request may also restore the unsigned entries that it saved itself.',
        default: [],
        phases: ['restore', 'save'],
        advanced: true,
    },
    engine: {
        name: 'engine',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('engine', { auto: 'auto', native: 'native', toolkit: 'toolkit' }),
        help: "Which code transfers caches on the `github` store. `native` is pitlane's own. `toolkit` is GitHub's, which " +
            "actions/cache uses. `auto` uses pitlane's wherever the cache service allows it, and also restores entries " +
            'that actions/cache saved.',
        default: 'auto',
        fronts: ['action'],
        phases: ['restore', 'save'],
        advanced: true,
    },
    failOnCacheMiss: {
        name: 'fail-on-cache-miss',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Fail the step if no entry matches `key` or any of `restore-keys`.',
        default: 'false',
        phases: ['restore'],
    },
    lookupOnly: {
        name: 'lookup-only',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Only check whether an entry exists, and download nothing. This does not stop the save: set `save` to ' +
            '`false` for that.',
        default: 'false',
        phases: ['restore'],
    },
    enableCrossOsArchive: {
        name: 'enableCrossOsArchive',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Let Windows jobs share entries with Linux and macOS jobs. Without this, Windows has entries of its own.',
        default: 'false',
        phases: ['restore', 'save'],
        advanced: true,
    },
    uploadChunkSize: {
        name: 'upload-chunk-size',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)({ min: '0B', max: '1000TB' }),
        help: 'The size of each part of an upload to GitHub, in bytes or with a unit, such as `32MiB`. pitlane raises a ' +
            'smaller value to 1 MiB, and lowers a larger one to 128 MiB.',
        defaultHelp: '5 MiB',
        phases: ['save'],
        advanced: true,
    },
    token: {
        name: 'token',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('token'),
        help: "A token for GitHub's REST API. pitlane uses it to list and delete entries in the `github` store.",
        defaultHelp: "the job's own token in an action",
        expression: 'github.token',
        variables: ['GITHUB_TOKEN', 'GH_TOKEN'],
        fronts: ['action', 'command', 'library'],
        phases: ['restore', 'save'],
        advanced: true,
        secret: true,
    },
    saveAlways: {
        name: 'save-always',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'This input does nothing, as in actions/cache. It exists so that a step copied from there still works.',
        deprecated: 'Use "save-on-failure" to save after a failed job.',
        fronts: ['action'],
        phases: ['save'],
        advanced: true,
    },
};
const maxCaches = 64;
/** Every cache option. The manifests, the flags and the reference are generated from this table. */
const cacheOptions = {
    ...itemOptions,
    caches: {
        name: 'caches',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .items */ .ld,
        help: `A YAML list of up to ${maxCaches} caches, which pitlane restores and saves side by side. Each item takes the ` +
            "options of one cache, such as `path` and `key`. The step's other options are the defaults for every item.",
    },
    config: {
        name: 'config',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('file'),
        help: 'The file that defines the caches, such as `ci/caches.yml`. It cannot be combined with `path`, `preset` or `caches`.',
        defaultHelp: '`.pitlane.yml` in the checkout, if the step has no `path`, `preset` or `caches`',
        refusesBlank: true,
    },
    only: {
        name: 'only',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('name', maxCaches),
        help: 'Use only the caches with these names, out of those in `.pitlane.yml` or in `caches`. For example, `npm, build`.',
        defaultHelp: 'all of them',
        refusesBlank: true,
    },
};


/***/ }),

/***/ 7558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OH: () => (/* binding */ cachesFileOptions),
/* harmony export */   cx: () => (/* binding */ deleteOptions)
/* harmony export */ });
/* unused harmony exports outputOptions, contextOptions, runCommandOptions, saveOptions, hashOptions, listOptions, verifyOptions */
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5339);
/* harmony import */ var _cache_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3209);


const flag = (name, help) => ({ name, kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro, help });
const outputOptions = {
    json: flag('json', 'Print the report as JSON. Nothing else goes to standard output.'),
};
const contextOptions = {
    branch: {
        name: 'branch',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('name'),
        help: 'Act as if this were a run on the given branch.',
        refusesBlank: true,
    },
    defaultBranch: {
        name: 'default-branch',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('name'),
        help: "The repository's default branch, such as `main`. Every other branch falls back on its entries.",
    },
    pullRequest: {
        name: 'pull-request',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('number', { min: 1, max: 2 ** 31 - 1 }),
        help: 'Act as if this were a run for the pull request with this number.',
    },
    commit: { name: 'commit', kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('sha'), help: 'The commit that `{{ commit }}` stands for in a key.' },
};
const cachesFileOptions = {
    cachesFile: {
        name: 'caches-file',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('file'),
        help: 'Read the list for `--caches` from this YAML file. For a file that starts with `caches:`, use `--config`.',
    },
};
const runCommandOptions = {
    skipOnHit: flag('skip-on-hit', 'Do not run the command if every cache was an exact hit.'),
};
const saveOptions = {
    jobStatus: {
        name: 'job-status',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('status', { success: 'passed', failure: 'failed', cancelled: 'cancelled' }),
        help: 'How the job ended: `success`, `failure` or `cancelled`. A failed job saves only with `--save-on-failure`, ' +
            'and a cancelled job never saves.',
        default: 'success',
    },
};
const hashOptions = {
    path: {
        name: 'path',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('pattern'),
        help: 'The files, folders and globs to hash, such as `**/package-lock.json`. A pattern that starts with `!` ' +
            'excludes files.',
    },
    hashFiles: flag('hash-files', "Print the digest that GitHub's `hashFiles()` gives, instead of pitlane's own checksum."),
};
const listOptions = {
    key: {
        name: 'key',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('prefix'),
        help: 'Include only the entries whose key starts with this text, such as `npm-`. It may be a template.',
    },
    store: _cache_options_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOptions */ .aS.store,
    namespace: _cache_options_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOptions */ .aS.namespace,
    token: _cache_options_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOptions */ .aS.token,
};
const verifyOptions = {
    ...listOptions,
    verifyKey: {
        ..._cache_options_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOptions */ .aS.verifyKey,
        help: 'Public keys from `pitlane keygen`. An entry also fails the check unless it was signed with one of the ' +
            'matching private keys.',
    },
    delete: flag('delete', 'Delete the entries that fail the check.'),
};
const deleteOptions = {
    ...listOptions,
    key: {
        name: 'key',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('key'),
        help: 'The key whose entries to delete. It may be a template.',
        refusesBlank: true,
    },
    prefix: flag('prefix', 'Treat the key as a prefix, and delete every entry whose key starts with it.'),
    allScopes: flag('all-scopes', 'Delete the entries of every branch and pull request, not only those of the current one.'),
    dryRun: flag('dry-run', 'Show what would be deleted, but delete nothing.'),
};


/***/ }),

/***/ 4006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Su: () => (/* binding */ planOptions),
/* harmony export */   vS: () => (/* binding */ parsePlan)
/* harmony export */ });
/* unused harmony export turnOnlyOptions */
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5339);
/* harmony import */ var _parse_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8016);
/* harmony import */ var _run_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2102);
/* harmony import */ var _step_attributes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1296);




const { maxQueue, wait, lease, ...shared } = _run_options_js__WEBPACK_IMPORTED_MODULE_2__/* .runOptions */ .Ku;
/** Neither GitHub's nor Buildkite's own concurrency groups can do what these options ask. */
const turnOnlyOptions = [maxQueue, wait, lease];
const planOptions = {
    ...shared,
    stale: {
        ...shared.stale,
        help: 'What to do with a run if a newer commit of its branch has already been planned: `skip` it, or `run` it. ' +
            'Either way, such a run cancels no other.',
        fronts: ['action', 'plugin'],
    },
    store: {
        name: 'store',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('store'),
        help: "Where pitlane records the group's latest runs, to tell which is newest: `s3://bucket/prefix`, a folder " +
            'that all agents share, or in an action `github`.',
        defaultHelp: "none, in which case the action reads GitHub's list of runs",
        fronts: ['action', 'plugin'],
    },
    token: { ...shared.token, variables: undefined, fronts: ['action'] },
    steps: {
        name: 'steps',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('file'),
        help: 'The pipeline file with the steps to run inside the concurrency group, such as `.buildkite/deploy.yml`. ' +
            'pitlane uploads it after the command.',
        fronts: ['plugin'],
        refusesBlank: true,
    },
    stepAttributes: _step_attributes_js__WEBPACK_IMPORTED_MODULE_3__/* .stepAttributesOption */ .x,
    admit: {
        name: 'admit',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('record'),
        help: 'Do not set this yourself. pitlane sets it on the step that checks, once the run has its slot, whether a ' +
            'newer run has replaced it.',
        fronts: ['plugin'],
        advanced: true,
    },
    platform: {
        name: 'platform',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('platform', { github: 'github', ghes: 'ghes', buildkite: 'buildkite' }),
        help: 'The platform to print the concurrency settings for: `github`, `ghes` (GitHub Enterprise Server) or ' +
            '`buildkite`.',
        defaultHelp: 'the platform that runs the command, otherwise `github`',
        fronts: ['command'],
    },
};
/** Checks what a user wrote, keyed by the options' public names. */
function parsePlan(raw, source) {
    const rest = { ...raw };
    for (const { name } of turnOnlyOptions) {
        if ((rest[name] ?? '') !== '')
            (0,_parse_options_js__WEBPACK_IMPORTED_MODULE_1__/* .refuserFor */ ._c)(name, source)('is beyond the platform\'s own groups. Use "turn" for it.');
        delete rest[name];
    }
    return { ...(0,_parse_options_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultsOf */ .Gf)(planOptions, source.front), ...(0,_parse_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseOptions */ .Ac)(planOptions, rest, source) };
}


/***/ }),

/***/ 2606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ pluginTasks)
/* harmony export */ });
/* harmony import */ var _approval_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4930);
/* harmony import */ var _plan_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4006);
/* harmony import */ var _prune_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3543);
/* harmony import */ var _turn_options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8310);




/** The plugin's keys that ask for other work than caching. Each holds a map of its options, or `true`. */
const pluginTasks = {
    prune: {
        help: 'After the command, delete the cache entries that no build needs any more.',
        options: _prune_options_js__WEBPACK_IMPORTED_MODULE_2__/* .pruneOptions */ .T,
        inherits: ['store', 'namespace'],
    },
    plan: {
        help: 'After the command, upload a file of steps inside a concurrency group, which controls how builds may ' +
            'overlap.',
        options: _plan_options_js__WEBPACK_IMPORTED_MODULE_1__/* .planOptions */ .Su,
        inherits: ['store'],
    },
    turn: {
        help: "Before the command, wait in pitlane's own queue until this job may run. The job holds its slot until it " +
            'ends.',
        options: _turn_options_js__WEBPACK_IMPORTED_MODULE_3__/* .turnOptions */ .Y3,
        inherits: ['store'],
    },
    approve: {
        help: 'After the command, ask people for approval. Once they have given it, upload a file of steps.',
        options: _approval_options_js__WEBPACK_IMPORTED_MODULE_0__/* .approvalOptions */ .K,
        inherits: ['store'],
    },
};


/***/ }),

/***/ 2784:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ presetsByEcosystem),
/* harmony export */   g: () => (/* binding */ presetNames)
/* harmony export */ });
const presetNames = [
    'npm',
    'yarn',
    'pnpm',
    'bun',
    'pip',
    'uv',
    'poetry',
    'pipenv',
    'bundler',
    'composer',
    'go',
    'cargo',
    'maven',
    'gradle',
    'nuget',
    'ccache',
    'sccache',
    'julia',
    'opam',
    'mix',
    'swiftpm',
    'cocoapods',
    'cmake',
    'next',
    'turbo',
    'nx',
    'playwright',
    'buildx',
];
const ecosystems = [
    [
        ['node', 'nodejs', 'javascript', 'js', 'typescript', 'ts', 'nodemodules'],
        ['npm', 'pnpm', 'yarn'],
    ],
    [
        ['python', 'py', 'pypi', 'venv'],
        ['pip', 'uv', 'poetry', 'pipenv'],
    ],
    [['rust', 'rustlang', 'crates'], ['cargo']],
    [
        ['java', 'jvm', 'jdk', 'kotlin'],
        ['maven', 'gradle'],
    ],
    [['mvn'], ['maven']],
    [['android'], ['gradle']],
    [['ruby', 'rails', 'gem', 'gems', 'rubygems'], ['bundler']],
    [['golang', 'gomod'], ['go']],
    [['dotnet', 'net', 'csharp', 'c#', 'fsharp', 'f#'], ['nuget']],
    [['php', 'laravel', 'symfony'], ['composer']],
    [
        ['c', 'c++', 'cpp', 'gcc', 'clang'],
        ['ccache', 'sccache', 'cmake'],
    ],
    [['ocaml', 'dune'], ['opam']],
    [['elixir', 'hex', 'phoenix'], ['mix']],
    [
        ['swift', 'ios', 'xcode'],
        ['swiftpm', 'cocoapods'],
    ],
    [['spm'], ['swiftpm']],
    [['docker', 'buildkit'], ['buildx']],
];
/** A preset is named after a tool, but people often try the name of a language. This tells what they may have meant. */
function presetsByEcosystem(written) {
    // So `Node.js`, `.NET` and `python3` are found too.
    const word = written.toLowerCase().replace(/[-_.\d]/g, '');
    return ecosystems.find(([words]) => words.includes(word))?.[1];
}


/***/ }),

/***/ 3543:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ pruneOptions),
/* harmony export */   Y: () => (/* binding */ parsePrune)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5339);
/* harmony import */ var _parse_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8016);
/* harmony import */ var _cache_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3209);
/* harmony import */ var _command_options_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7558);




const pruneOptions = {
    store: _cache_options_js__WEBPACK_IMPORTED_MODULE_2__/* .itemOptions */ .aS.store,
    namespace: {
        ..._cache_options_js__WEBPACK_IMPORTED_MODULE_2__/* .itemOptions */ .aS.namespace,
        help: "The namespace to prune, which is one project's part of the store.",
        advanced: false,
    },
    keep: {
        ..._cache_options_js__WEBPACK_IMPORTED_MODULE_2__/* .itemOptions */ .aS.keep,
        defaultHelp: 'pitlane deletes only older entries under the same key, and versions that nobody has used for three days',
        help: 'How many versions of each cache to keep in each scope, such as a branch or a pull request, or `all`. ' +
            'Versions are entries whose keys differ only in a part such as a checksum or a commit.',
    },
    maxAge: {
        name: 'max-age',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)({ min: '1s', max: '3650d' }),
        help: 'Delete the entries that no run has used for this long.',
        default: '14d',
    },
    maxSize: {
        name: 'max-size',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)({ min: '1KB', max: '1000TB' }),
        help: 'Delete entries until the rest fit in this size, such as `8GB`. The least recently used go first, and those ' +
            'of the default branch go last.',
    },
    protect: {
        name: 'protect',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('glob', 1000),
        help: 'The branches whose entries must never be deleted, as names or globs such as `release/**`.',
        default: [],
    },
    foreign: {
        name: 'foreign',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'On the `github` store, also prune the entries that other tools saved, such as actions/cache.',
        default: 'false',
    },
    dryRun: { ..._command_options_js__WEBPACK_IMPORTED_MODULE_3__/* .deleteOptions */ .cx.dryRun, default: 'false' },
    timeout: {
        ..._cache_options_js__WEBPACK_IMPORTED_MODULE_2__/* .itemOptions */ .aS.timeout,
        help: 'How long pruning may take. After that, pitlane stops, reports what it did not get to, and fails the step.',
    },
    token: {
        ..._cache_options_js__WEBPACK_IMPORTED_MODULE_2__/* .itemOptions */ .aS.token,
        help: "A token for GitHub's REST API. pitlane uses it to find out which branches and pull requests are gone, and " +
            'to list and delete entries in the `github` store.',
    },
};
/** Checks what a user wrote, keyed by the options' public names. */
function parsePrune(raw, source) {
    return { ...(0,_parse_options_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultsOf */ .Gf)(pruneOptions, source.front), ...(0,_parse_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseOptions */ .Ac)(pruneOptions, raw, source) };
}


/***/ }),

/***/ 2102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ku: () => (/* binding */ runOptions),
/* harmony export */   MG: () => (/* binding */ groupOptions),
/* harmony export */   kF: () => (/* binding */ skipsStale)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5339);
/* harmony import */ var _cache_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3209);


const groupOptions = {
    per: {
        name: 'per',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .someOf */ .yU)('part', ['project', 'workflow', 'branch', 'environment']),
        help: 'What runs must have in common to be in the same group, and so to wait for one another: any of `project`, ' +
            '`workflow`, `branch` and `environment`. For example, `workflow, branch` gives each branch of a workflow ' +
            'its own group.',
        defaultHelp: '`workflow`, and `environment` if one is set',
    },
    environment: {
        name: 'environment',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('name'),
        help: 'The environment that the run deploys to, such as `production`. By default, each environment has its own ' +
            'group.',
        refusesBlank: true,
    },
    stage: {
        name: 'stage',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('name'),
        help: 'The name of this stage of the pipeline, such as `test`. Each stage gets its own group, so that several ' +
            'runs can be under way and follow one another through the stages.',
    },
    group: {
        name: 'group',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('template'),
        help: 'Your own name for the group, as text or a template, instead of the one that `per` and `environment` give. ' +
            'Runs of any project or platform that use the same name share the group.',
        refusesBlank: true,
    },
};
/** Every option that says how runs may overlap. `plan`, `turn` and `approve` each take some of them. */
const runOptions = {
    mode: {
        name: 'mode',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('mode', { queued: 'queued', superseded: 'superseded', preempt: 'preempt', parallel: 'parallel' }),
        help: 'What happens to new runs while one of their group is running. With `queued`, they all wait their turn. ' +
            'With `superseded`, they wait, and each replaces those that were waiting before it. With `preempt`, a new ' +
            'run cancels the running one. With `parallel`, they all run at once.',
        default: 'queued',
    },
    ...groupOptions,
    slots: {
        name: 'slots',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('count', { min: 1, max: 1000 }),
        help: 'How many runs of the group may run at the same time. Each of them holds one slot.',
        default: '1',
    },
    supersedePer: {
        name: 'supersede-per',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('part', { group: 'group', branch: 'branch' }),
        help: 'Which waiting runs a new run replaces: all in its `group`, or only those of its own `branch`.',
        default: 'group',
        advanced: true,
    },
    maxQueue: {
        name: 'max-queue',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('count', { min: 0, max: 200 }),
        help: 'How many runs may wait for a slot. pitlane refuses a run that arrives when the queue is full.',
        default: '50',
        advanced: true,
    },
    wait: {
        name: 'wait',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)({ min: '1s', max: '5d' }),
        help: 'How long a run waits for a slot before it gives up.',
        default: '1h',
    },
    lease: {
        name: 'lease',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)({ min: '1s', max: '1h' }),
        help: 'How long a run keeps its slot after it stops responding, as when its machine dies. On the `github` store, ' +
            "pitlane goes by the status of the run's job instead.",
        default: '60s',
        advanced: true,
    },
    stale: {
        name: 'stale',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('what', { skip: 'skip', run: 'run' }),
        help: 'What to do with a run if a newer commit of its branch has already had its turn: `skip` it, or `run` it. A ' +
            "tag's run is compared with those of other tags.",
        defaultHelp: '`skip` in the modes `superseded` and `preempt`, otherwise `run`',
    },
    store: {
        name: 'store',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('store'),
        help: 'Where the queue is stored: `github`, `s3://bucket/prefix`, or a folder. In CI, every agent must reach the ' +
            'same one.',
        frontDefaults: { action: 'github' },
        defaultHelp: "outside CI, a folder inside the user's cache folder",
    },
    token: { ..._cache_options_js__WEBPACK_IMPORTED_MODULE_1__/* .itemOptions */ .aS.token, help: "The token with which pitlane calls GitHub's REST API.", phases: undefined },
};
function skipsStale({ stale, mode }) {
    return stale ? stale === 'skip' : mode === 'superseded' || mode === 'preempt';
}


/***/ }),

/***/ 1296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ stepAttributesOption)
/* harmony export */ });
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(334);
/* harmony import */ var _read_items_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6127);


/** Others, such as `soft_fail`, `if` or `depends_on`, could let the steps behind a gate run without it. */
const allowed = ['agents', 'image', 'env', 'secrets', 'plugins', 'priority', 'timeout_in_minutes'];
const stepAttributesOption = {
    name: 'step-attributes',
    kind: {
        shape: 'items',
        placeholder: 'mapping',
        expects: 'a mapping',
        schema: { type: 'object', propertyNames: { enum: allowed } },
        parse(given, refuse) {
            if (!(0,_read_items_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .p)(given))
                return refuse('takes a mapping, such as "agents: { queue: deploy }".');
            const forbidden = Object.keys(given).find((name) => !allowed.includes(name));
            if (forbidden !== undefined)
                refuse(`cannot set ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(forbidden)}. It takes ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .alternatives */ .Vo)(allowed)}.`);
            const { env = {}, plugins = [] } = given;
            if (!(0,_read_items_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .p)(env))
                refuse('takes "env" as a mapping, such as "env: { AWS_REGION: eu-west-1 }".');
            if (!Array.isArray(plugins))
                refuse('takes "plugins" as a list. Start each plugin with "- ".');
            return given;
        },
    },
    help: 'Buildkite attributes for the steps that pitlane adds to the build, such as `agents: { queue: deploy }`. ' +
        `You can set ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .alternatives */ .Vo)(allowed.map((name) => `\`${name}\``))}. ` +
        'Each replaces the value that those steps would inherit from this one.',
    fronts: ['plugin'],
};


/***/ }),

/***/ 8310:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ parseTurn),
/* harmony export */   Y3: () => (/* binding */ turnOptions)
/* harmony export */ });
/* unused harmony exports queueOptions, namesGroup */
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5339);
/* harmony import */ var _parse_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8016);
/* harmony import */ var _run_options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2102);



const turnOptions = {
    ..._run_options_js__WEBPACK_IMPORTED_MODULE_2__/* .runOptions */ .Ku,
    mode: {
        ..._run_options_js__WEBPACK_IMPORTED_MODULE_2__/* .runOptions */ .Ku.mode,
        help: 'What happens to new runs while one of their group holds the slot. With `queued`, they all wait their turn. ' +
            'With `superseded`, they wait, and each replaces those that were waiting before it. With `parallel`, they ' +
            'all run at once. `turn` never cancels a run that holds a slot, so `preempt` acts like `superseded`.',
    },
    release: {
        name: 'release',
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .onOff */ .Ro,
        help: 'Give back the slot that an earlier step of this job took, instead of waiting for one. Without such a step, ' +
            'the job holds its slot until it ends.',
        defaultHelp: '`false`',
        fronts: ['action'],
    },
};
const queueOptions = {
    ..._run_options_js__WEBPACK_IMPORTED_MODULE_2__/* .groupOptions */ .MG,
    store: _run_options_js__WEBPACK_IMPORTED_MODULE_2__/* .runOptions */ .Ku.store,
    token: _run_options_js__WEBPACK_IMPORTED_MODULE_2__/* .runOptions */ .Ku.token,
    release: {
        name: 'release',
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('ticket'),
        help: 'Remove the run with this ticket from its queue, which frees its slot. `pitlane queue` lists the tickets, ' +
            'and the first characters of an id are enough.',
        refusesBlank: true,
    },
};
/** Checks what a user wrote, keyed by the options' public names. */
function parseTurn(raw, source) {
    return { ...(0,_parse_options_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultsOf */ .Gf)(turnOptions, source.front), ...(0,_parse_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseOptions */ .Ac)(turnOptions, raw, source) };
}
function namesGroup({ per, environment, stage, group }) {
    return [per?.[0], environment, stage, group].some((part) => part !== undefined);
}


/***/ }),

/***/ 1479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CT: () => (/* binding */ canonicalPatterns),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Z7: () => (/* binding */ parsePatterns),
/* harmony export */   Zc: () => (/* binding */ literalOf),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   iR: () => (/* binding */ splitAbsolute),
/* harmony export */   z2: () => (/* binding */ isWildcard)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2396);
/* harmony import */ var _base_raw_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4384);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2954);




const maxPatternLength = 4096;
function isWildcard(segment) {
    return /[*?]|\[.+\]/s.test(_base_raw_names_js__WEBPACK_IMPORTED_MODULE_1__/* .onWindows */ .Lt ? segment : segment.replace(/\\./gs, '_'));
}
/** The name that a segment without wildcards stands for. */
function literalOf(segment) {
    return _base_raw_names_js__WEBPACK_IMPORTED_MODULE_1__/* .onWindows */ .Lt ? segment : segment.replace(/\\(.)/gs, '$1');
}
function splitAbsolute(path) {
    const { root } = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.parse)(path);
    return [root, ...path.slice(root.length).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).filter(Boolean)];
}
/** Like `join`, but quick, and with the empty string as the parent of every root. */
function childPath(parent, name) {
    return parent === '' || parent.endsWith(node_path__WEBPACK_IMPORTED_MODULE_0__.sep) ? parent + name : parent + node_path__WEBPACK_IMPORTED_MODULE_0__.sep + name;
}
function isWithin(directory, path) {
    const rest = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(directory, path);
    return rest !== '..' && !rest.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_0__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(rest);
}
/** Reads patterns as actions/cache does: `#` starts a comment, `!` excludes, and braces are ordinary characters. */
function parsePatterns(lines, anchors) {
    return lines
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'))
        .map((line) => parsePattern(line, anchors));
}
function parsePattern(line, anchors) {
    if (line.length > maxPatternLength) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`The pattern "${line.slice(0, 60)}…" has ${line.length} characters, and the limit is ${maxPatternLength}. Put each path on a line of its own.`);
    }
    const marks = /^[!\s]*/.exec(line)?.[0] ?? '';
    const text = line.slice(marks.length);
    if (text === '' || text.includes('\0')) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`The pattern ${JSON.stringify(line)} names no path. Give it a file, folder or glob.`);
    }
    const [anchor, rest] = anchorOf(text, anchors);
    const segments = [];
    for (const segment of rest) {
        const previous = segments.at(-1);
        if (segment === '' || segment === '.' || (segment === '**' && previous === '**'))
            continue;
        if (segment !== '..' || previous === undefined || previous === '..')
            segments.push(segment);
        else if (!isWildcard(previous))
            segments.pop();
        else
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigurationError */ .j1(`The pattern "${line}" has ".." after a wildcard. Write the path without it.`);
    }
    return {
        anchor,
        segments,
        exclude: marks.split('!').length % 2 === 0,
        directoriesOnly: (text.endsWith('/') || text.endsWith(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)) && isWildcard(segments.at(-1) ?? ''),
    };
}
function anchorOf(text, anchors) {
    const segments = text.split(_base_raw_names_js__WEBPACK_IMPORTED_MODULE_1__/* .onWindows */ .Lt ? /[\\/]/ : '/');
    if (segments[0] === '~')
        return ['home', segments.slice(1)];
    if (!(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(text))
        return ['workspace', segments];
    // `${{ github.workspace }}/out` means `out`. An anchor at `/`, such as a container's home, must not take every path.
    const path = _base_raw_names_js__WEBPACK_IMPORTED_MODULE_1__/* .onWindows */ .Lt ? (0,_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .plainWindowsPath */ .jK)(text) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(text);
    for (const anchor of ['workspace', 'home']) {
        const directory = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(anchors[anchor]);
        if (directory !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.parse)(directory).root && isWithin(directory, path)) {
            return [anchor, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(directory, path).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)];
        }
    }
    return ['root', splitAbsolute(path)];
}
/** One line for each pattern. Order counts only between inclusions and exclusions, so each run of either is sorted. */
function canonicalPatterns(patterns) {
    const runs = [];
    for (const [at, pattern] of patterns.entries()) {
        if (pattern.exclude !== patterns[at - 1]?.exclude)
            runs.push(new Set());
        const start = { workspace: ['.'], home: ['~'], root: [] }[pattern.anchor];
        const path = [...start, ...pattern.segments].join('/').replace(/^\/\//, '/');
        runs.at(-1)?.add(`${pattern.exclude ? '!' : ''}${path}${pattern.directoriesOnly ? '/' : ''}`);
    }
    return runs.flatMap((run) => [...run].sort());
}


/***/ }),

/***/ 1256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readSmallFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2396);
/* harmony import */ var _base_raw_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4384);



/** Gives nothing for a file that is missing, unreadable or above the limit, or that is a pipe or a device. */
function readSmallFile(path, maxBytes) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessFsError */ .eJ)(() => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_base_raw_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fsPath */ .Jk)(path));
        return stats.isFile() && stats.size <= maxBytes ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_base_raw_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fsPath */ .Jk)(path)) : undefined;
    });
}


/***/ }),

/***/ 2954:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   hn: () => (/* binding */ looksShort),
/* harmony export */   jK: () => (/* binding */ plainWindowsPath),
/* harmony export */   wZ: () => (/* binding */ longNameOnDisk),
/* harmony export */   zN: () => (/* binding */ foldName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/** One path can be spelled in several ways: in another case, in another Unicode form, or by Windows' short names. */


/** Gives the same text for names that Windows or macOS may treat as the same. */
function foldName(name) {
    return name.normalize().toLowerCase();
}
/** Whether a name has the form of a Windows short name, such as `RUNNER~1`. It may still be a file's only name. */
function looksShort(name) {
    return name.includes('~') && /^[^.]{1,8}(\.[^.]{1,3})?$/.test(name);
}
/** Returns nothing if the path is missing or this user may not stat it. */
function inodeAt(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { bigint: true }).ino;
    }
    catch {
        return undefined;
    }
}
function listingOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    }
    catch {
        return [];
    }
}
/** The name under which its folder lists what is at `path`. The real path would give a link the name of its target. */
function longNameOnDisk(path) {
    const [folder, name] = [node_path__WEBPACK_IMPORTED_MODULE_1__.win32.dirname(path), node_path__WEBPACK_IMPORTED_MODULE_1__.win32.basename(path)];
    const inode = inodeAt(path);
    const listing = inode ? listingOf(folder) : [];
    if (listing.some((entry) => foldName(entry) === foldName(name)))
        return name;
    return listing.find((entry) => inodeAt(node_path__WEBPACK_IMPORTED_MODULE_1__.win32.join(folder, entry)) === inode) ?? name;
}
/** An absolute Windows path without `\\?\`, with its drive in capitals and with long names. It follows no link. */
function plainWindowsPath(written, longNameOf = longNameOnDisk) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.win32.resolve(written.replace(/^[\\/]{2}\?[\\/](UNC[\\/])?/i, (_, isShare) => (isShare ? '\\\\' : '')));
    const { root } = node_path__WEBPACK_IMPORTED_MODULE_1__.win32.parse(path);
    let plain = root.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    for (const name of path.slice(root.length).split('\\').filter(Boolean)) {
        plain = node_path__WEBPACK_IMPORTED_MODULE_1__.win32.join(plain, looksShort(name) ? longNameOf(node_path__WEBPACK_IMPORTED_MODULE_1__.win32.join(plain, name)) : name);
    }
    return plain;
}


/***/ }),

/***/ 7021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ noHome),
/* harmony export */   P: () => (/* binding */ directoriesOf)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(542);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2954);



/** Stands for the home directory of a user who has none. Nothing can be read or written below it. */
const noHome = node_os__WEBPACK_IMPORTED_MODULE_0__.devNull;
function homeOfUser() {
    try {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)() || noHome;
    }
    catch {
        // A container can run as a user id that the system's list of users does not have.
        return noHome;
    }
}
function directoriesOf(cwd, env, os) {
    const path = os === 'win32' ? node_path__WEBPACK_IMPORTED_MODULE_1__.win32 : node_path__WEBPACK_IMPORTED_MODULE_1__.posix;
    const plain = (folder) => (os === 'win32' && folder !== noHome ? (0,_paths_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .plainWindowsPath */ .jK)(folder) : folder);
    const workspace = plain(cwd);
    const home = plain(path.resolve(workspace, (os === 'win32' ? env.USERPROFILE : env.HOME) || homeOfUser()));
    const variables = os === 'win32' ? [env.XDG_CACHE_HOME, env.LOCALAPPDATA] : [env.XDG_CACHE_HOME];
    const chosen = variables.find((folder) => folder && path.isAbsolute(folder));
    const usual = { darwin: 'Library/Caches', win32: 'AppData/Local' };
    return { workspace, home, cache: path.join(plain(chosen ?? path.join(home, usual[os] ?? '.cache')), 'pitlane') };
}


/***/ }),

/***/ 265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Checkout),
/* harmony export */   d: () => (/* binding */ confirmOnDefaultBranch)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2126);
/* harmony import */ var _run_git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8181);


const gitTimeout = 15_000;
const originRef = (branch) => `refs/remotes/origin/${branch}`;
/** A git work tree. Each query gives `undefined` if git cannot answer it, or is not installed. */
class Checkout {
    root;
    env;
    constructor(root, env) {
        this.root = root;
        this.env = env;
    }
    /** The work tree that holds `directory`, found without starting git. */
    static around(directory, env) {
        const root = env.GIT_DIR ? directory : (0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .workTreeAround */ .DP)(directory);
        return root === undefined ? undefined : new Checkout(root, env);
    }
    files() {
        return new _files_js__WEBPACK_IMPORTED_MODULE_0__/* .GitFiles */ .ud(this.root);
    }
    /** Why git gives no answers here at all, as a clause. */
    async whyUnusable() {
        if ((await this.git('rev-parse', '--git-dir')) !== undefined)
            return undefined;
        if ((await this.git('--version')) === undefined)
            return 'git is not installed';
        return `git cannot read the clone at ${this.root}, or distrusts its owner (see git's "safe.directory")`;
    }
    head() {
        return this.git('rev-parse', '--verify', '--quiet', 'HEAD');
    }
    async branch() {
        return (await this.git('symbolic-ref', '--quiet', 'HEAD'))?.replace(/^refs\/heads\//, '');
    }
    async tag() {
        return (await this.git('tag', '--points-at', 'HEAD'))?.split('\n')[0] || undefined;
    }
    /** The address of `origin`, else of the first remote. */
    async remote() {
        return (await this.mainRemote())?.address;
    }
    /** What that remote has now: its branches and tags as full refs, and its default branch if it names one. */
    async remoteRefs(signal) {
        const remote = await this.mainRemote();
        const patterns = ['HEAD', 'refs/heads/*', 'refs/tags/*'];
        const listing = remote && (await this.outputOf(['ls-remote', '--symref', '--', remote.name, ...patterns], signal));
        if (listing === undefined)
            return undefined;
        const refs = [...listing.matchAll(/^[0-9a-f]+\t(refs\/[^^\r\n]+)$/gm)].map(([, ref = '']) => ref);
        return { refs, defaultBranch: /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing)?.[1] };
    }
    /** This clone's own branches and tags, pushed or not, as full refs. */
    async localRefs() {
        return (await this.git('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/tags'))?.split('\n');
    }
    rootCommit() {
        return this.git('rev-list', '--first-parent', '--max-parents=0', 'HEAD', '--');
    }
    /** The default branch that `origin` had when it was cloned, else `main` or `master` where it exists. */
    async defaultBranch() {
        const usual = ['main', 'master'];
        const refs = ['refs/remotes/origin/HEAD', ...usual.flatMap((name) => [originRef(name), `refs/heads/${name}`])];
        const listing = (await this.git('for-each-ref', '--format=%(refname) %(symref)', ...refs)) ?? '';
        const named = /^refs\/remotes\/origin\/HEAD refs\/remotes\/origin\/(.+)$/m.exec(listing)?.[1];
        const existing = listing.split(/\s+/);
        return named ?? usual.find((name) => existing.includes(originRef(name)) || existing.includes(`refs/heads/${name}`));
    }
    /** Whether the commit that is checked out is `tip` or one of its ancestors. False in doubt. */
    async isAncestorOf(tip) {
        return (await this.git('merge-base', '--is-ancestor', '--', 'HEAD', tip)) !== undefined;
    }
    /** Whether the commit that is checked out is on that branch of `origin`. False in doubt. */
    async isOnBranch(branch) {
        if (await this.isAncestorOf(originRef(branch)))
            return true;
        // CI fetches a commit by its id, which leaves the local copy of the branch behind, or absent.
        const ref = `refs/heads/${branch}`;
        const tip = (0,_run_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tipIn */ .X1)((await this.git('ls-remote', 'origin', ref)) ?? '', branch);
        if (tip === undefined)
            return false;
        const hasMovedOn = (await this.git('cat-file', '-e', tip)) === undefined;
        if (hasMovedOn)
            await this.git(..._run_git_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchOnly */ .tg, 'origin', ref);
        return this.isAncestorOf(tip);
    }
    async mainRemote() {
        const lines = ((await this.git('remote', '--verbose')) ?? '').matchAll(/^(\S+)\t(.+) \(fetch\)/gm);
        const remotes = [...lines].map(([, name = '', address = '']) => ({ name, address }));
        return remotes.find(({ name }) => name === 'origin') ?? remotes[0];
    }
    git(...args) {
        return this.outputOf(args);
    }
    async outputOf(args, signal) {
        const { code, stdout } = await (0,_run_git_js__WEBPACK_IMPORTED_MODULE_1__/* .runGit */ .EO)(args, { cwd: this.root, env: this.env, signal, timeout: gitTimeout });
        return code === 0 ? stdout : undefined;
    }
}
/** Makes a build that was started by hand read-only, unless git finds its commit on the default branch. */
async function confirmOnDefaultBranch(run, checkout) {
    const { defaultBranch } = run;
    if (await checkout?.isOnBranch(defaultBranch))
        return run;
    const readOnly = `it was not started by a push, and git could not confirm that the checked-out commit is on ${defaultBranch}`;
    const unusable = await checkout?.whyUnusable();
    if (!unusable)
        return { ...run, readOnly };
    const warning = `This run saves nothing: ${unusable}, and only git can confirm that its commit is on ${defaultBranch}.`;
    return { ...run, readOnly, warning };
}


/***/ }),

/***/ 705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ isCloneOf),
/* harmony export */   F2: () => (/* binding */ jobFolderAround),
/* harmony export */   ji: () => (/* binding */ folderInClone)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _paths_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1479);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2126);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9623);





const realPath = (path) => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
/** The folder that the platform made for the job's checkout, if `directory` lies in it. */
function jobFolderAround(directory, env) {
    const given = env.GITHUB_ACTIONS === 'true' ? env.GITHUB_WORKSPACE : env.BUILDKITE_BUILD_CHECKOUT_PATH;
    return given && (0,_paths_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(realPath(given), realPath(directory)) ? realPath(given) : undefined;
}
/** The path from the root of the run's clone to `directory`, with `/`. It is empty at the root and outside any clone. */
function folderInClone(directory, env, repository) {
    const path = realPath(directory);
    const jobFolder = jobFolderAround(path, env);
    const root = jobFolder === undefined ? (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .workTreeAround */ .DP)(path) : cloneRootIn(jobFolder, path, repository);
    return root === undefined ? '' : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
/** A workflow may check the repository out into a subfolder. A submodule or a second repository is only a folder. */
function cloneRootIn(jobFolder, path, repository) {
    let root = jobFolder;
    for (const name of (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(jobFolder, path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git')))
            break;
        root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name);
    }
    return root !== jobFolder && isCloneOf(repository, root) ? root : jobFolder;
}
function isCloneOf(repository, root) {
    return (0,_remote_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryOf */ ._)(new _files_js__WEBPACK_IMPORTED_MODULE_3__/* .GitFiles */ .ud(root).origin() ?? '') === repository;
}


/***/ }),

/***/ 2126:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DP: () => (/* binding */ workTreeAround),
/* harmony export */   ey: () => (/* binding */ maxGitIndexBytes),
/* harmony export */   ud: () => (/* binding */ GitFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _paths_small_file_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1256);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4132);
/** Reads a clone's `.git` folder directly, for when git is missing or distrusts the clone's owner. */




const maxTextBytes = 64 * 1024 * 1024;
const maxGitIndexBytes = 256 * 1024 * 1024;
/** The root of the work tree that holds `directory`. */
function workTreeAround(directory) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, '.git')))
        return directory;
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory);
    return parent === directory ? undefined : workTreeAround(parent);
}
function textOf(...parts) {
    return (0,_paths_small_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readSmallFile */ .E)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(...parts), maxTextBytes)?.toString() ?? '';
}
class GitFiles {
    indexPath;
    attributesPath;
    folder;
    /** A linked work tree has its own HEAD and index, and shares the rest. */
    common;
    constructor(root) {
        const pointer = /^gitdir: (.+)/.exec(textOf(root, '.git'))?.[1];
        this.folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, pointer?.trim() ?? '.git');
        this.common = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.folder, textOf(this.folder, 'commondir').trim());
        this.indexPath = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, 'index');
        this.attributesPath = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.common, 'info/attributes');
    }
    branch() {
        return /^ref: refs\/heads\/(\S+)/.exec(textOf(this.folder, 'HEAD'))?.[1];
    }
    commit() {
        const branch = this.branch();
        const loose = branch === undefined ? textOf(this.folder, 'HEAD') : textOf(this.common, 'refs/heads', branch);
        const packed = () => textOf(this.common, 'packed-refs')
            .split('\n')
            .find((line) => line.endsWith(` refs/heads/${branch}`));
        return /^[0-9a-f]{40,64}/.exec(loose || packed() || '')?.[0];
    }
    defaultBranch() {
        return /^ref: refs\/remotes\/origin\/(\S+)/.exec(textOf(this.common, 'refs/remotes/origin/HEAD'))?.[1];
    }
    /** The address of the remote `origin`. */
    origin() {
        const section = /^\s*\[remote "origin"\]([\s\S]*?)(?=^\s*\[|$(?![\s\S]))/m.exec(textOf(this.common, 'config'));
        return /^\s*url\s*=\s*"?([^"\r\n]+)/m.exec(section?.[1] ?? '')?.[1];
    }
    /** The tracked files and submodules, relative to the root. Nothing if the index cannot be understood. */
    tracked() {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.indexPath))
            return { files: [], submodules: [] };
        const all = { files: [], submodules: [] };
        for (const name of ['index', ...this.sharedIndexes()]) {
            const names = this.trackedIn((0,_paths_small_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readSmallFile */ .E)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, name), maxGitIndexBytes));
            if (!names)
                return undefined;
            all.files = all.files.concat(names.files);
            all.submodules = all.submodules.concat(names.submodules);
        }
        return all;
    }
    /** As `tracked`, for an index of this repository that was read from elsewhere. */
    trackedIn(index) {
        return index && (0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .namesInIndex */ .q)(index, this.idBytes());
    }
    /** The length of an object id. */
    idBytes() {
        return /^\s*objectformat\s*=\s*sha256/im.test(textOf(this.common, 'config')) ? 32 : 20;
    }
    /** A split index keeps most of its names in a second file. */
    sharedIndexes() {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(this.folder).filter((name) => name.startsWith('sharedindex.'));
    }
}


/***/ }),

/***/ 4132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ namesInIndex),
/* harmony export */   r: () => (/* binding */ readIndexEntries)
/* harmony export */ });
/* harmony import */ var _base_raw_names_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4384);
/** Reads the entries of git's index, versions 2 to 4, as `git help gitformat-index` describes it. */

const headerBytes = 12;
/** Each entry starts with ten numbers from `stat`, of which the seventh is the mode. */
const statBytes = 40;
const modeOffset = 24;
const submoduleMode = 0o160000;
const hasExtendedFlags = 0x4000;
/** In version 4 a few bytes can stand for a long name, so an index that comes from a cache entry needs a limit. */
const maxNamesBytes = 256 * 1024 * 1024;
/** Gives nothing for bytes that are no index. `hashBytes` is the length of the repository's object ids. */
function namesInIndex(index, hashBytes) {
    const names = { files: [], submodules: [] };
    const isIndex = readIndexEntries(index, hashBytes, (name, position) => {
        const isSubmodule = index.readUInt32BE(position + modeOffset) === submoduleMode;
        (isSubmodule ? names.submodules : names.files).push(name);
    });
    return isIndex ? names : undefined;
}
/** Calls `onEntry` with each name and the position of its entry. Says whether the bytes are an index. */
function readIndexEntries(index, hashBytes, onEntry, 
// Cutting names out of one string is several times quicker than decoding each.
bytes = index.toString('latin1')) {
    if (index.length < headerBytes || index.toString('latin1', 0, 4) !== 'DIRC')
        return false;
    const version = index.readUInt32BE(4);
    if (version < 2 || version > 4)
        return false;
    let namesBytes = 0;
    let name = '';
    let start = headerBytes;
    for (let left = index.readUInt32BE(8); left > 0; left--) {
        const flagsAt = start + statBytes + hashBytes;
        if (flagsAt + 2 > index.length)
            return false;
        let at = flagsAt + (index.readUInt16BE(flagsAt) & hasExtendedFlags ? 4 : 2);
        // Version 4 says how many bytes to drop from the previous name, and then what to add.
        let dropped = name.length;
        if (version === 4)
            [dropped, at] = readOffset(index, at);
        const end = bytes.indexOf('\0', at);
        if (end < 0 || dropped > name.length)
            return false;
        name = name.slice(0, name.length - dropped) + bytes.slice(at, end);
        namesBytes += name.length;
        if (namesBytes > maxNamesBytes)
            return false;
        const decoded = /[\x80-\xff]/.test(name) ? (0,_base_raw_names_js__WEBPACK_IMPORTED_MODULE_0__/* .nameFromBytes */ .Dj)(Buffer.from(name, 'latin1')) : name;
        const text = decoded.endsWith('/') ? decoded.slice(0, -1) : decoded;
        if (text !== '')
            onEntry(text, start);
        // The older versions pad each entry with NULs to a multiple of eight bytes.
        start = version === 4 ? end + 1 : start + 8 * Math.ceil((end + 1 - start) / 8);
    }
    return true;
}
/** git's own encoding of a number in seven bits a byte. Gives the number and the position after it. */
function readOffset(index, start) {
    let value = -1;
    for (let at = start;; at++) {
        const byte = index[at] ?? 0;
        value = (value + 1) * 0x80 + (byte & 0x7f);
        if (byte < 0x80)
            return [value, at + 1];
    }
}


/***/ }),

/***/ 9623:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ repositoryOf)
/* harmony export */ });
/** GitHub and GitLab serve SSH on port 443 under these names. */
const sshAlias = /^(?:ssh\.(?=github\.com$)|altssh\.(?=gitlab\.com$))/;
/** `host/owner/name` for any spelling of a hosted remote, without credentials. A path on disk gives nothing. */
function repositoryOf(remote) {
    const [host, path] = splitRemote(remote.trim()) ?? [];
    const name = path?.replace(/^\/+|(?:\.git)?\/*$/gi, '');
    return host && name ? `${host.toLowerCase().replace(sshAlias, '')}/${name.toLowerCase()}` : undefined;
}
function splitRemote(remote) {
    if (remote.includes('://')) {
        const url = URL.canParse(remote) ? new URL(remote) : undefined;
        return url && url.protocol !== 'file:' ? [url.hostname, url.pathname] : undefined;
    }
    // A host of one letter is a Windows drive.
    const [, host, path] = /^(?:[^@/]+@)?([^:/\\]{2,}):(.+)$/.exec(remote) ?? [];
    return host && path ? [host, path] : undefined;
}


/***/ }),

/***/ 8181:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   X1: () => (/* binding */ tipIn),
/* harmony export */   jh: () => (/* binding */ isCommitId),
/* harmony export */   tg: () => (/* binding */ fetchOnly)
/* harmony export */ });
/* harmony import */ var _base_child_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5497);
/* harmony import */ var _clone_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(705);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2126);



const maxBuffer = 256 * 1024 * 1024;
/** Never rejects, never asks for a password, and starts no housekeeping in the user's clone. */
async function runGit(args, options) {
    const { execFile } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 19));
    const root = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .workTreeAround */ .DP)(options.cwd) ?? options.cwd;
    // In a container job, git distrusts the checkout because another user owns it. The job runs that code anyway.
    const trust = (0,_clone_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .jobFolderAround */ .F2)(root, options.env) ? ['-c', `safe.directory=${root}`] : [];
    const allArgs = [...trust, '-c', 'gc.auto=0', '-c', 'maintenance.auto=false', ...args];
    const env = { ...(0,_base_child_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .environmentFor */ .D)('tool', options.env), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
    return new Promise((resolve) => {
        execFile('git', allArgs, { ...options, env, maxBuffer, windowsHide: true }, (error, stdout, stderr) => {
            resolve({ code: error ? (error.code ?? 'killed') : 0, stdout: stdout.trim(), stderr });
        });
    });
}
/** Arguments that fetch commits and, through the empty refmap, move no ref of the clone. */
const fetchOnly = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--refmap='];
const isCommitId = (text) => /^[0-9a-f]{7,64}$/i.test(text);
/** The commit of a branch in what `git ls-remote` printed. */
function tipIn(listing, branch) {
    const rows = listing.split('\n').map((line) => line.trim().split('\t'));
    return rows.find(([, name]) => name === `refs/heads/${branch}`)?.[0];
}


/***/ }),

/***/ 4291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readGitHubRun),
/* harmony export */   r: () => (/* binding */ readPayload)
/* harmony export */ });
/* harmony import */ var _paths_small_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1256);
/* harmony import */ var _git_checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(265);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9623);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3227);




/** The events that GitHub itself lets write the default branch's caches. */
const trustedEvents = new Set([
    'push',
    'schedule',
    'workflow_dispatch',
    'repository_dispatch',
    'delete',
    'registry_package',
    'page_build',
]);
/** An outsider can start these events, yet they run under the name of one of the repository's branches. */
const untrustedEvents = new Set(['pull_request_target', 'workflow_run', 'issue_comment']);
/** Whoever starts one of these can have the workflow check out any commit. */
const manualEvents = new Set(['workflow_dispatch', 'repository_dispatch']);
/** These events run only on the default branch, so their ref names it when the payload does not. */
const defaultBranchEvents = new Set(['schedule', 'repository_dispatch', 'workflow_run', 'issue_comment', 'delete']);
/** GitHub sends no event of more than 25 MB. */
const maxPayloadBytes = 32 * 1024 * 1024;
async function readGitHubRun({ env, cwd, overrides }) {
    const event = env.GITHUB_EVENT_NAME ?? '';
    const ref = env.GITHUB_REF ?? '';
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const name = ref.replace(/^refs\/(?:heads|tags)\//, '');
    // Only the ref makes a run a pull request's. A privileged run that merely concerns one must not read what it wrote.
    const pullRequest = (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .pullRequestOf */ ._n)(/^refs\/pull\/(\d+)\//.exec(ref)?.[1], env.GITHUB_BASE_REF || payload.pull_request?.base?.ref);
    const defaultBranch = overrides?.defaultBranch ||
        payload.repository?.default_branch ||
        (defaultBranchEvents.has(event) && name) ||
        (await _git_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .Checkout */ .R.around(cwd, env)?.defaultBranch()) ||
        'main';
    const slug = (env.GITHUB_REPOSITORY ?? '').toLowerCase();
    const run = (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .withOverrides */ .Sn)({
        platform: 'github',
        repository: (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryOf */ ._)(`${env.GITHUB_SERVER_URL || 'https://github.com'}/${slug}`) ?? '',
        namespace: slug || 'default',
        branch: (pullRequest && (env.GITHUB_HEAD_REF || payload.pull_request?.head?.ref)) || name,
        defaultBranch,
        tag: ref.startsWith('refs/tags/') ? name : undefined,
        pullRequest,
        commit: env.GITHUB_SHA ?? '',
        workflow: env.GITHUB_WORKFLOW ?? '',
        workflowFile: /\/workflows\/([^/]+?\.ya?ml)@/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[1],
        job: env.GITHUB_JOB ?? '',
        matrix: '',
        build: env.GITHUB_RUN_ID ?? '',
        buildNumber: env.GITHUB_RUN_NUMBER ?? '',
        attempt: (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .positiveInteger */ .Cq)(env.GITHUB_RUN_ATTEMPT) ?? 1,
    }, overrides);
    const readOnly = whyReadOnly(run, event);
    if (readOnly || !manualEvents.has(event) || !(0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isDefaultBranch */ .ok)(run))
        return { ...run, readOnly };
    // GITHUB_SHA is always on the branch, so only a checkout of another commit needs to be confirmed.
    const checkout = _git_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .Checkout */ .R.around(cwd, env);
    const eventCommit = env.GITHUB_SHA ?? '';
    if (!checkout || checkout.files().commit() === eventCommit || (await checkout.isAncestorOf(eventCommit)))
        return run;
    return (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .confirmOnDefaultBranch */ .d)(run, checkout);
}
function whyReadOnly(run, event) {
    if (run.branch === '')
        return 'GITHUB_REF names no branch or tag';
    if (untrustedEvents.has(event))
        return `it was started by ${event}`;
    // Once a pull request is merged, its events carry the base branch's ref.
    if (event.startsWith('pull_request') && !run.pullRequest)
        return 'it was started by a pull request that is closed';
    if (event && (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .isDefaultBranch */ .ok)(run) && !trustedEvents.has(event))
        return `it was started by ${event}`;
    return undefined;
}
function readPayload(path) {
    try {
        return (path && JSON.parse((0,_paths_small_file_js__WEBPACK_IMPORTED_MODULE_0__/* .readSmallFile */ .E)(path, maxPayloadBytes)?.toString() ?? '')) || {};
    }
    catch {
        // The file is often not mounted in a container, and nothing that decides trust comes from it alone.
        return {};
    }
}


/***/ }),

/***/ 3227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ positiveInteger),
/* harmony export */   KX: () => (/* binding */ isMergeQueueBranch),
/* harmony export */   Sn: () => (/* binding */ withOverrides),
/* harmony export */   _n: () => (/* binding */ pullRequestOf),
/* harmony export */   ok: () => (/* binding */ isDefaultBranch)
/* harmony export */ });
function withOverrides(run, overrides = {}) {
    const { pullRequest: number } = overrides;
    return {
        ...run,
        branch: overrides.branch ?? run.branch,
        defaultBranch: overrides.defaultBranch ?? run.defaultBranch,
        commit: overrides.commit ?? run.commit,
        pullRequest: number === undefined || number === run.pullRequest?.number ? run.pullRequest : { number },
    };
}
/** A name alone does not tell: a fork's branch and a tag can both be called `main`. */
function isDefaultBranch(run) {
    return run.pullRequest === undefined && run.tag === undefined && run.branch === run.defaultBranch;
}
/** GitHub makes such a branch for each try of a merge queue, and deletes it minutes later. */
function isMergeQueueBranch(branch) {
    return branch.startsWith('gh-readonly-queue/');
}
function positiveInteger(text) {
    return /^[1-9]\d{0,14}$/.test(String(text)) ? Number(text) : undefined;
}
function pullRequestOf(number, baseBranch) {
    const parsed = positiveInteger(number);
    return parsed === undefined ? undefined : { number: parsed, baseBranch: baseBranch || undefined };
}


/***/ }),

/***/ 1715:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ essentialFactsOf),
/* harmony export */   x: () => (/* binding */ factsOf)
/* harmony export */ });
/* harmony import */ var _base_units_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(532);
/* harmony import */ var _main_cause_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8713);
/* harmony import */ var _prune_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5572);
/** The details that the log and the summary list under each restore or save. */



const FILES_SHOWN = 10;
/** What both the log and the summary say about an outcome besides its headline. */
function factsOf(outcome) {
    const restore = 'restoreKeys' in outcome ? outcome : undefined;
    const save = 'omitted' in outcome ? outcome : undefined;
    const facts = [
        ['result', [outcome.reason]],
        ['key', [outcome.key]],
        ['nearest', [describeNearest(restore?.explanation)]],
        ['why', explanationLines(restore?.explanation)],
        ['remedy', (0,_main_cause_js__WEBPACK_IMPORTED_MODULE_0__/* .remediesFor */ .g)(restore?.explanation)],
        ['key parts', outcome.keyParts.flatMap(describePart)],
        ['restore keys', restore?.restoreKeys ?? []],
        ['matched', [restore?.matchedKey === outcome.key ? undefined : restore?.matchedKey]],
        ['paths', shortPaths(outcome.paths)],
        ['defined in', [outcome.configFile]],
        ['store', [outcome.store]],
        ['engine', [outcome.engine === 'toolkit' ? 'toolkit' : undefined]],
        ['kernel', [outcome.kernelReason && `TypeScript, not the native one: ${outcome.kernelReason}`]],
        ['scope', [outcome.scope]],
        ['rests on', [outcome.base && `${outcome.base.key} (${outcome.base.scope})`]],
        ['aliases', save?.aliases ?? []],
        ['size', [describeSize(outcome, restore ? 'downloaded' : 'uploaded')]],
        ['time', [describeTimes(outcome)]],
        ['sources', [describeKeptSources(restore?.sources), describeRecordedSources(save?.sources)]],
        ['trimmed', [save?.trimmed ? `${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(save.trimmed)} no longer needed, and left out` : undefined]],
        ['cleaned', [restore?.filesRemoved ? `${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(restore.filesRemoved)} deleted` : undefined]],
        ['left over', [describeLeftOver(restore?.filesLeftOver)]],
        ['deleted', save ? describePruned(save) : []],
        ['left out', save ? describeOmissions(save) : []],
    ];
    return facts
        .map(([label, values]) => ({ label, values: values.filter((value) => Boolean(value)) }))
        .filter(({ values }) => values.length > 0);
}
/** The facts that say why a restore was no exact hit, and what to do about it. Other outcomes need none. */
function essentialFactsOf(outcome) {
    if (outcome.status !== 'miss' && outcome.status !== 'fallback')
        return [];
    const isExplained = Boolean(outcome.explanation?.causes.length);
    const labels = [...(isExplained ? [] : ['result']), 'nearest', 'why', 'remedy', 'key'];
    return factsOf(outcome).filter(({ label }) => labels.includes(label));
}
function explanationLines(explanation) {
    if (!explanation)
        return [];
    const { causes, limit } = explanation;
    return [...causes.map(({ text }) => text), ...(limit ? [limit] : [])];
}
function describeNearest(explanation) {
    if (!explanation?.nearest)
        return undefined;
    const { key = 'an entry whose key holds a variable', scope, created } = explanation.nearest;
    const origin = [scope, created && `${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatMinute */ .Yi)(created)} UTC`].filter(Boolean).join(', ');
    return origin ? `${key} (${origin})` : key;
}
function describePart({ expression, value, files = [], fileCount = files.length }) {
    const shown = files.slice(0, FILES_SHOWN).map(({ name, digest }) => `${name} (${digest})`);
    return [
        value === undefined ? `${expression} (value not shown)` : `${expression} = ${value || '(empty)'}`,
        ...withMoreCount(shown, fileCount).map((line) => `  ${line}`),
    ];
}
function describeKeptSources(sources) {
    if (!sources)
        return undefined;
    const { files, kept, reason } = sources;
    return `${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(kept)} of ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(files)} kept their time${reason ? `; ${reason}` : ''}`;
}
function describeRecordedSources(sources) {
    if (!sources)
        return undefined;
    const others = sources.files - sources.recorded;
    const touched = others > 0 ? `; ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(others)} touched during the job will count as changed` : '';
    return `${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(sources.recorded)} recorded${touched}`;
}
function describeLeftOver(count) {
    return count ? `${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(count, 'file')} of an earlier entry, which "clean" would delete` : undefined;
}
function describeOmissions({ omitted, omittedCount }) {
    const shown = omitted.map(({ path, reason }) => `${path} (${reason})`);
    return withMoreCount(shown, omittedCount);
}
function describePruned({ pruned = [] }) {
    const lines = pruned
        .slice(0, FILES_SHOWN)
        .map(({ key, scope, bytes, cause }) => `${key} (${scope}, ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(bytes)}): ${_prune_js__WEBPACK_IMPORTED_MODULE_1__/* .causeTexts */ ._[cause]}`);
    return withMoreCount(lines, pruned.length);
}
function withMoreCount(shown, total) {
    return total > shown.length ? [...shown, `and ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(total - shown.length)} more`] : shown;
}
function describeSize({ files, bytes, bytesTransferred, times }, transferVerb) {
    const parts = files > 0 ? [(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(files, 'file'), (0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(bytes)] : [];
    if (bytesTransferred > 0) {
        // Below a second, a rate shows latency and start-up more than it shows the link.
        const rate = times.transfer >= 1000 ? ` at ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)((1000 * bytesTransferred) / times.transfer)}/s` : '';
        parts.push(`${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(bytesTransferred)} ${transferVerb}${rate}`);
    }
    return parts.join(', ');
}
function describeTimes({ times }) {
    const parts = ['lookup', 'transfer']
        .filter((part) => times[part] > 0)
        .map((part) => `${part} ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(times[part])}`);
    return (0,_base_units_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(times.total) + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
}
const maxExclusions = 5;
/** A preset excludes some twenty credential files from each folder, which would bury the folder itself. */
function shortPaths(paths) {
    const exclusions = paths.filter((line) => line.startsWith('!'));
    if (exclusions.length <= maxExclusions)
        return [...paths];
    const inclusions = paths.filter((line) => !line.startsWith('!'));
    return [...inclusions, `and ${exclusions.length} exclusions, which the JSON report lists`];
}


/***/ }),

/***/ 7210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QL: () => (/* binding */ saveHeadline),
/* harmony export */   dU: () => (/* binding */ restoreHeadline),
/* harmony export */   eI: () => (/* binding */ asClause),
/* harmony export */   uh: () => (/* binding */ headlineText)
/* harmony export */ });
/* unused harmony exports scopePhrase, explainHeadline */
/* harmony import */ var _base_units_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(532);
/* harmony import */ var _main_cause_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8713);
/** The one line that says what happened to a cache. */


function headlineText({ event, detail }) {
    return detail ? `${event}: ${detail}` : event;
}
/** " from main" or " for pull request 12", and nothing if the scope is not known. */
function scopePhrase(preposition, { branch, scope }) {
    const name = branch ?? scope;
    return name ? ` ${preposition} ${name}` : '';
}
/** Makes a sentence fit to follow a colon. */
function asClause(sentence) {
    return sentence.charAt(0).toLowerCase() + sentence.slice(1).replace(/\.$/, '');
}
const treeSize = ({ files, bytes }) => `${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(files, 'file')}, ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(bytes)}`;
/** The toolkit engine counts no files, and knows only the size of its archive. */
function sizeAndTime(outcome) {
    const size = outcome.files > 0 ? treeSize(outcome) : (0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(outcome.bytesTransferred);
    return `${size} in ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(outcome.times.total)}`;
}
const withNote = (text, note) => (note ? `${text} (${note})` : text);
/** The error itself is left out, because a warning or a failure follows with it. */
function failure(verb, { name, times }) {
    return { event: `Failed to ${verb} ${name} after ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(times.total)}` };
}
function describeMatch(outcome) {
    const what = outcome.status === 'fallback' ? `a fallback for ${outcome.name}` : outcome.name;
    return what + scopePhrase('from', outcome);
}
const whyMissed = ({ explanation, reason }) => (0,_main_cause_js__WEBPACK_IMPORTED_MODULE_0__/* .mainCause */ .$)(explanation) ?? asClause(reason);
const insteadOfDownload = { 'lookup-only': 'not downloaded', warm: 'marked as used and not downloaded' };
function matchHeadline(outcome) {
    const { notDownloaded, files, filesWritten, explanation } = outcome;
    const cause = (0,_main_cause_js__WEBPACK_IMPORTED_MODULE_0__/* .mainCause */ .$)(explanation);
    if (notDownloaded) {
        const size = files > 0 ? `${treeSize(outcome)}, ` : '';
        const detail = withNote(size + insteadOfDownload[notDownloaded], cause);
        return { event: `Found ${describeMatch(outcome)}`, detail };
    }
    const wasInPlace = files > 0 && filesWritten === 0 && !outcome.filesSpared;
    const size = wasInPlace ? `${treeSize(outcome)}, already in place` : sizeAndTime(outcome);
    return { event: `Restored ${describeMatch(outcome)}`, detail: withNote(size, cause) };
}
function restoreHeadline(outcome) {
    switch (outcome.status) {
        case 'hit':
        case 'fallback':
            return matchHeadline(outcome);
        case 'miss':
            return { event: `Cache miss for ${outcome.name}`, detail: whyMissed(outcome) };
        case 'skipped':
            return { event: `Did not restore ${outcome.name}`, detail: asClause(outcome.reason) };
        case 'error':
            return failure('restore', outcome);
    }
}
/** For `explain`, which says what a restore would do. */
function explainHeadline(outcome) {
    switch (outcome.status) {
        case 'hit':
            return { event: `Would restore ${describeMatch(outcome)}`, detail: 'an exact hit' };
        case 'fallback':
            return { event: `Would restore ${describeMatch(outcome)}`, detail: mainCause(outcome.explanation) };
        case 'miss':
            return { event: `Would miss ${outcome.name}`, detail: whyMissed(outcome) };
        case 'skipped':
            return { event: `Did not look up ${outcome.name}`, detail: asClause(outcome.reason) };
        case 'error':
            return failure('look up', outcome);
    }
}
function describeDelta({ changes, bytesTransferred, times }) {
    const { changed = 0, removed = 0, retimed = 0 } = changes ?? {};
    const parts = [];
    if (changed > 0)
        parts.push(`${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(changed, 'file')} changed`);
    if (removed > 0)
        parts.push(`${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(removed)} removed`);
    if (parts.length === 0 && retimed > 0)
        parts.push(`${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(retimed)} with a new time or mode`);
    parts.push(`${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(bytesTransferred)} in ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(times.total)}`);
    return parts.join(', ');
}
const fallbackNotes = {
    'failed-job': 'only a fallback, as the job failed',
    incomplete: 'only a fallback, as files were left out',
};
function savedHeadline(outcome) {
    const { name, entryKind, onlyFallback } = outcome;
    const event = `Saved ${name}${scopePhrase('for', outcome)}`;
    const note = onlyFallback && fallbackNotes[onlyFallback];
    if (entryKind === 'delta')
        return { event: `${event} as a delta`, detail: withNote(describeDelta(outcome), note) };
    if (entryKind === 'alias') {
        return { event: `${event} as an alias`, detail: withNote('the same files are stored already', note) };
    }
    return { event, detail: withNote(sizeAndTime(outcome), note) };
}
function saveHeadline(outcome) {
    const event = `Did not save ${outcome.name}`;
    switch (outcome.status) {
        case 'saved':
            return savedHeadline(outcome);
        case 'unchanged':
            return { event, detail: `nothing changed in ${(0,_base_units_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(outcome.files, 'file')}` };
        case 'skipped':
            return { event, detail: asClause(outcome.reason) };
        case 'error':
            return failure('save', outcome);
    }
}


/***/ }),

/***/ 8713:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ mainCause),
/* harmony export */   g: () => (/* binding */ remediesFor)
/* harmony export */ });
const briefs = {
    file: 'a file behind the key changed',
    'key-part': 'a part of the key changed',
    variable: 'a variable changed',
    key: 'the key changed',
    'restore-keys': 'no restore key matches',
    scope: 'this run may not read the nearest entry',
    paths: 'the nearest entry holds other paths',
    'failed-job': 'the job that saved it had failed',
    incomplete: 'the entry lacks some files',
    'earlier-release': 'an earlier release saved it',
    base: "the entry's base is gone",
    signature: 'the entry is not trusted',
    unusable: 'the entry could not be used',
    timing: 'the entry appeared after the lookup',
    'no-entry': 'no saved entry was found',
};
/** The other kinds need no remedy, or have one in their own text. */
const remedies = {
    scope: 'Save this cache on the default branch, whose entries other branches can read.',
    paths: 'Give the save and the restore the same "path", and run both from the same folder.',
    signature: 'Save with the signing key that belongs to "verify-key".',
    'no-entry': 'That is normal for a first run. Otherwise, check that an earlier run saves this cache.',
};
/** An entry with one of these faults would not have been restored under any key, so they outweigh a changed key. */
const faults = ['base', 'signature', 'unusable'];
/** A clause, such as "package-lock.json changed". */
function mainCause(explanation) {
    if (!explanation)
        return undefined;
    const { causes, nearest } = explanation;
    const cause = causes.find(({ kind }) => faults.includes(kind)) ?? causes[0];
    if (!cause)
        return undefined;
    if (cause.kind === 'scope' && nearest?.scope)
        return `it was saved for ${nearest.scope}, which this run cannot read`;
    return cause.brief ?? briefs[cause.kind];
}
/** Whole sentences. */
function remediesFor(explanation) {
    // If part of the store went unseen, an entry may well exist, and saving another would not help.
    const causes = explanation?.causes.filter(({ kind }) => kind !== 'no-entry' || !explanation.limit) ?? [];
    return causes.flatMap(({ kind }) => remedies[kind] ?? []);
}


/***/ }),

/***/ 75:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I_: () => (/* binding */ markdownHeading),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   jD: () => (/* binding */ tableRow)
/* harmony export */ });
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4268);
/** The pieces of HTML that job summaries and annotations are made of. */

/** Both platforms drop a document of more than 1 MiB, so long values are cut. */
const LONGEST_VALUE = 600;
function markdownHeading(title) {
    return `<h4>${escapeHtml(title)}</h4>\n\n`;
}
/** The cells must be escaped already. */
function tableRow(cells, tag = 'td') {
    return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}
/** Hides lines of HTML until the reader clicks on the title. */
function folded(title, lines) {
    return lines.length === 0 ? [] : [`<details><summary>${escapeHtml(title)}</summary>`, ...lines, '</details>'];
}
/** Markdown's own marks are escaped too, so that the text stays text under a renderer that reads them inside HTML. */
function escapeHtml(text) {
    const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}…` : text;
    return (0,_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(shown).replace(/[&<>"`*[\]|~$\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}


/***/ }),

/***/ 3558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Is: () => (/* binding */ cacheHit),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   gX: () => (/* binding */ overallStatus),
/* harmony export */   lx: () => (/* binding */ noticesOf),
/* harmony export */   nZ: () => (/* binding */ warningsOf)
/* harmony export */ });
/** A report's overall status is the lowest among its caches, so `hit` means that every cache hit. */
const RANKS = {
    error: 0,
    miss: 1,
    fallback: 2,
    saved: 3,
    unchanged: 4,
    skipped: 5,
    hit: 6,
};
function overallStatus(report) {
    return report.caches.map(({ status }) => status).sort((a, b) => RANKS[a] - RANKS[b])[0] ?? 'skipped';
}
/** As actions/cache gives it: unset when a lookup brought nothing back, and `false` when none was made. */
function cacheHit(report) {
    if (overallStatus(report) === 'hit')
        return 'true';
    return report.caches.every(({ status }) => status === 'miss' || status === 'error') ? undefined : 'false';
}
/** What a front shows as warnings, store errors included. The text is raw: print it through `plainLine`. */
function warningsOf(report) {
    return report.caches.flatMap(({ name, status, reason, warnings, failure }) => [...warnings, ...(status === 'error' && !failure ? [reason] : [])].map((warning) => `${name}: ${warning}`));
}
/** Each notice appears once, however many caches gave it. The text is raw, as for `warningsOf`. */
function noticesOf(report) {
    return [...new Set(report.caches.flatMap((outcome) => ('notices' in outcome && outcome.notices) || []))];
}
const FAILURE_CAUSES = { miss: 'Nothing was restored, and fail-on-cache-miss is set.', error: '"strict" is set.' };
/** Why the step must fail, a message for each cache that says so. The text is raw, as for `warningsOf`. */
function failuresOf(report) {
    return report.caches.flatMap(({ name, reason, failure }) => failure ? [`${name}: ${FAILURE_CAUSES[failure]} ${reason}`] : []);
}


/***/ }),

/***/ 4268:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable),
/* harmony export */   h: () => (/* binding */ plainLine)
/* harmony export */ });
/** Control characters, line breaks, the marks that reorder text on screen, and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** At the start of a line, `::` is a command to GitHub's runner and the rest are Buildkite's group markers. */
const LINE_MARKER = /^(\s*)(::|---|\+\+\+|~~~|\^\^\^)/;
/** Spells out every character that a terminal or a log would act on instead of showing. */
function printable(text) {
    return text.replace(UNPRINTABLE, (character) => {
        const code = character.charCodeAt(0).toString(16);
        return SHORT_ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`);
    });
}
/** Makes any text one line that is safe to print: neither a terminal nor a CI system will take it as an instruction. */
function plainLine(text) {
    // The runner obeys its older `##[command]` form anywhere in a line.
    return printable(text).replaceAll('##[', '##\\[').replace(LINE_MARKER, '$1\\$2');
}


/***/ }),

/***/ 5572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ groundTexts),
/* harmony export */   _: () => (/* binding */ causeTexts)
/* harmony export */ });
const causeTexts = {
    'closed-pull-request': 'its pull request is closed',
    'deleted-branch': 'its branch is deleted',
    'deleted-tag': 'its tag is deleted',
    'merge-queue': 'its branch has left the merge queue',
    'finished-build': 'its build has finished',
    'idle-build': 'its build has not used it for three days',
    superseded: 'newer entries of its family replace it',
    'base-missing': 'what it rests on is gone',
    expired: 'it was not used within "max-age"',
    'over-size': 'the store is over its size',
};
const groundTexts = {
    current: 'nothing speaks against it',
    'unknown-scope': 'its scope is not known to be gone',
    protected: '"protect" names its branch',
    'other-scope': 'this run may not delete from its scope',
    needed: 'an entry that stays rests on it',
    'recent-base': 'it is a base that was used in the last hour',
    'newest-under-key': 'an older entry under its key has to stay, and would be restored in its place',
    'default-newest': "it is the default branch's newest of its family",
};


/***/ }),

/***/ 8161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets),
/* harmony export */   V: () => (/* binding */ secretsIn)
/* harmony export */ });
/* harmony import */ var _network_proxy_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2240);

/** Hiding anything shorter would garble ordinary words. */
const MIN_SECRET_LENGTH = 6;
/** A message may be cut off in the middle of a secret, so a secret is recognised by this many leading characters. */
const PREFIX_LENGTH = 24;
/** A signing key is recognised by its form, as an error about the options may quote one before it has been read. */
const SIGNING_KEY = /pitlane-private-[\w-]+/g;
/** These fields of a report hold one of a few fixed words, which must stay intact even if a secret matches one. */
const FIXED_FIELDS = [
    'status',
    'failure',
    'engine',
    'cause',
    'ground',
    'kind',
    'entryKind',
    'notDownloaded',
    'onlyFallback',
];
/** The secrets that a run is handed in its environment. */
function secretsIn(env) {
    const { ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN } = env;
    const variables = [ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN];
    return [...variables.flatMap((value) => value || []), ...(0,_network_proxy_js__WEBPACK_IMPORTED_MODULE_0__/* .proxySecrets */ .Wm)(env)];
}
function* rangesOf(secret, text) {
    const start = secret.slice(0, PREFIX_LENGTH);
    for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + start.length)) {
        let length = start.length;
        while (length < secret.length && text[at + length] === secret[length])
            length++;
        yield [at, at + length];
    }
}
/** Takes secrets out of text. Do that before escaping the text, as no masking recognises an escaped secret. */
class Secrets {
    known = new Set();
    mark;
    constructor(mark = '***') {
        this.mark = mark;
    }
    /** False if it was known already, or is too short to hide. */
    add(secret) {
        const text = secret.trim();
        if (text.length < MIN_SECRET_LENGTH || this.known.has(text))
            return false;
        this.known.add(text);
        return true;
    }
    hide(text) {
        // Every match is found before any is replaced, because two tokens of one issuer start alike.
        const ranges = [...this.known].flatMap((secret) => [...rangesOf(secret, text)]).sort(([a], [b]) => a - b);
        let shown = '';
        let done = 0;
        for (const [start, end] of ranges) {
            if (start >= done)
                shown += text.slice(done, start) + this.mark;
            done = Math.max(done, end);
        }
        return (shown + text.slice(done)).replace(SIGNING_KEY, this.mark);
    }
    /** A copy of a report that is fit for an output, a summary or a file. */
    hideIn(report) {
        return JSON.parse(JSON.stringify(report), (field, value) => typeof value === 'string' && !FIXED_FIELDS.includes(field) ? this.hide(value) : value);
    }
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".bundle.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a: () => (/* binding */ keep),
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./build/src/base/controls.js
var base_controls = __nccwpck_require__(9853);
// EXTERNAL MODULE: ./build/src/base/errors.js
var errors = __nccwpck_require__(2396);
// EXTERNAL MODULE: ./build/src/base/memory.js
var memory = __nccwpck_require__(3672);
// EXTERNAL MODULE: ./build/src/base/units.js
var units = __nccwpck_require__(532);
// EXTERNAL MODULE: ./build/src/report/plain.js
var plain = __nccwpck_require__(4268);
;// CONCATENATED MODULE: ./build/src/report/progress.js


const LOG_INTERVAL_MS = 3000;
function progressLine({ name, phase, files, bytes, bytesTransferred, totalBytes }) {
    const done = totalBytes
        ? `${Math.min(100, Math.floor((100 * bytes) / totalBytes))}% of ${(0,units/* formatBytes */.z3)(totalBytes)}`
        : (0,units/* formatBytes */.z3)(bytes);
    if (phase === 'verify')
        return (0,plain/* plainLine */.h)(`Verifying ${name}: ${done}`);
    const [verb, transferVerb] = phase === 'restore' ? ['Restoring', 'downloaded'] : ['Saving', 'uploaded'];
    const fileCount = files > 0 ? `, ${(0,units/* formatCount */.B4)(files, 'file')}` : '';
    return (0,plain/* plainLine */.h)(`${verb} ${name}: ${done}${fileCount}, ${(0,units/* formatBytes */.z3)(bytesTransferred)} ${transferVerb}`);
}
/** An `onProgress` for a log: a line for each cache every few seconds, and none for work that ends sooner. */
function logProgress(write, now = () => performance.now()) {
    const lastLoggedAt = new Map();
    return (progress) => {
        const work = `${progress.phase} ${progress.name}`;
        const since = lastLoggedAt.get(work);
        if (since !== undefined && now() - since < LOG_INTERVAL_MS)
            return;
        lastLoggedAt.set(work, now());
        if (since !== undefined)
            write(progressLine(progress));
    };
}

// EXTERNAL MODULE: ./build/src/report/secrets.js
var secrets = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./build/buildkite-plugin/agent.js
var agent = __nccwpck_require__(877);
// EXTERNAL MODULE: ./build/buildkite-plugin/configuration.js
var buildkite_plugin_configuration = __nccwpck_require__(9118);
// EXTERNAL MODULE: ./build/buildkite-plugin/job.js + 4 modules
var job = __nccwpck_require__(2917);
// EXTERNAL MODULE: ./build/buildkite-plugin/log.js
var log = __nccwpck_require__(5958);
// EXTERNAL MODULE: ./build/buildkite-plugin/task.js
var task = __nccwpck_require__(7839);
// EXTERNAL MODULE: ./build/src/options/nearest.js
var nearest = __nccwpck_require__(334);
// EXTERNAL MODULE: ./build/src/options/parse-options.js
var parse_options = __nccwpck_require__(8016);
// EXTERNAL MODULE: ./build/src/options/tables/cache-options.js
var cache_options = __nccwpck_require__(3209);
// EXTERNAL MODULE: ./build/src/options/tables/plugin-tasks.js
var plugin_tasks = __nccwpck_require__(2606);
;// CONCATENATED MODULE: ./build/buildkite-plugin/tasks.js






const source = { front: 'plugin' };
const loaders = {
    plan: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(486), __nccwpck_require__.e(272), __nccwpck_require__.e(215), __nccwpck_require__.e(135)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8135))).plan,
    turn: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(486), __nccwpck_require__.e(272), __nccwpck_require__.e(530), __nccwpck_require__.e(193)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5193))).turn,
    approve: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(486), __nccwpck_require__.e(272), __nccwpck_require__.e(215), __nccwpck_require__.e(282)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5282))).approve,
    prune: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(486), __nccwpck_require__.e(290), __nccwpck_require__.e(705)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6705))).prune,
};
const taskKeys = Object.keys(loaders);
function requestedTask(key, whole) {
    const given = whole[key];
    if (given === false || given === 'false')
        return [];
    if (given !== true && given !== 'true' && !(0,buildkite_plugin_configuration/* isMap */.jh)(given))
        (0,parse_options/* refuserFor */._c)(key, source)('takes a map of options, or true.');
    const inherited = plugin_tasks/* pluginTasks */.K[key].inherits.map((name) => [name, whole[name]]);
    return [{ load: loaders[key], configuration: { ...Object.fromEntries(inherited), ...((0,buildkite_plugin_configuration/* isMap */.jh)(given) && given) } }];
}
/** The tasks that one entry of `plugins:` asks for, in the order in which they run. No other task's code is loaded. */
function requestedTasks(whole) {
    const keys = taskKeys.filter((key) => key in whole);
    const rest = Object.keys(whole).filter((name) => !keys.some((key) => key === name));
    const cacheKeys = Object.values(cache_options/* cacheOptions */.rT).map(({ name }) => name);
    const mistyped = rest.find((name) => !cacheKeys.includes(name) && (0,nearest/* nearest */.pA)(name, taskKeys));
    if (mistyped)
        throw new errors/* ConfigurationError */.j1((0,parse_options/* unknownOption */.qe)(mistyped, [...cacheKeys, ...taskKeys], source));
    const caches = {
        load: async () => (await __nccwpck_require__.e(/* import() */ 352).then(__nccwpck_require__.bind(__nccwpck_require__, 4352))).caches,
        configuration: Object.fromEntries(rest.map((name) => [name, whole[name]])),
    };
    const onlyTasks = keys.length > 0 && rest.every((name) => keys.some((key) => plugin_tasks/* pluginTasks */.K[key].inherits.includes(name)));
    return [...(onlyTasks ? [] : [caches]), ...keys.flatMap((key) => requestedTask(key, whole))];
}

;// CONCATENATED MODULE: ./build/buildkite-plugin/index.js











/** After the command, the hooks pass on no exit code but this, so that a crash cannot fail a job that passed. */
const DELIBERATE_FAILURE = 2;
/** The hooks call this with their name as the first argument. */
async function main() {
    (0,memory/* allowHeapTuning */.$X)();
    const hook = process.argv[2];
    restoreNodeOptions();
    const cancel = new AbortController();
    // One cancel can come as two signals: the agent's own, and SIGHUP when the hook's terminal closes.
    for (const signal of base_controls/* cancelSignals */.S)
        process.on(signal, () => cancel.abort());
    const controls = { signal: cancel.signal, onProgress: logProgress(log/* log */.Rm), onSecret: agent/* redact */.E$, onNotice: log/* log */.Rm };
    // A log that cannot be written is no reason to stop, and there is nowhere to say so.
    process.stdout.on('error', () => undefined);
    const report = (error) => {
        const message = cancel.signal.aborted ? 'The job was cancelled.' : (0,errors/* messageOf */.bD)(error);
        const isDeliberate = error instanceof errors/* ConfigurationError */.j1 || error instanceof task/* TaskFailure */.Eg;
        const failsAfterCommand = isDeliberate && (0,task/* commandOutcome */.E2)() === 'passed';
        if (hook === 'pre-exit' || (hook === 'post-command' && !failsAfterCommand)) {
            (0,log/* warn */.R8)(message);
            return;
        }
        (0,log/* logError */.vV)(message);
        const usual = error instanceof task/* TaskFailure */.Eg ? error.exitCode : 1;
        process.exitCode = error instanceof errors/* ConfigurationError */.j1 || hook === 'post-command' ? DELIBERATE_FAILURE : usual;
    };
    process.on('uncaughtException', (error) => {
        report(error);
        process.exit(process.exitCode ?? 1);
    });
    try {
        for (const secret of (0,secrets/* secretsIn */.V)(process.env)) {
            // The redactor keeps what it is told for the rest of the job.
            if (hook === 'pre-command')
                (0,agent/* redact */.E$)(secret);
            else
                log/* secrets */.O3.add(secret);
        }
        if (hook === 'pre-exit')
            return await endTurns(controls).finally(job/* closeJob */.Ao);
        if (hook !== 'pre-command' && hook !== 'post-command') {
            throw new errors/* ConfigurationError */.j1('This program is run by the hooks of the Buildkite plugin. Use dist/cli/index.js.');
        }
        // Later hooks use this same Node, even if a plugin changes PATH or a version manager's shim switches version.
        if (hook === 'pre-command')
            (0,agent/* exportVariables */.qY)({ PITLANE_JOB_NODE: process.execPath });
        for (const { load, configuration } of requestedTasks((0,buildkite_plugin_configuration/* readConfiguration */.TD)(process.env))) {
            const task = await load();
            await task[hook]?.(configuration, controls);
        }
        // The hooks need this as proof that pitlane ran, because a shim in Node's place may also exit with 0.
        (0,agent/* exportVariables */.qY)({ PITLANE_HOOK_DONE: hook });
    }
    catch (error) {
        report(error);
    }
}
/** A job that lost a slot fails, with its command's status if that failed too. */
async function endTurns(controls) {
    const { turns } = (0,job/* readJobRecord */.pQ)();
    if (!turns)
        return;
    const keptAll = await (await Promise.all(/* import() */[__nccwpck_require__.e(486), __nccwpck_require__.e(272), __nccwpck_require__.e(530), __nccwpck_require__.e(193)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5193))).endTurns(turns, controls);
    if (!keptAll && (0,task/* commandOutcome */.E2)() === 'passed')
        process.exitCode = DELIBERATE_FAILURE;
}
/** The hooks hide the job's NODE_OPTIONS from this Node, but a cache key may still use the variable. */
function restoreNodeOptions() {
    if (process.env.PITLANE_JOB_NODE_OPTIONS)
        process.env.NODE_OPTIONS = process.env.PITLANE_JOB_NODE_OPTIONS;
}
/** `keeper.js` calls this, in the process that holds a turn's slot. */
const keep = async () => (await Promise.all(/* import() */[__nccwpck_require__.e(486), __nccwpck_require__.e(272), __nccwpck_require__.e(530), __nccwpck_require__.e(551)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8551))).runKeeper();

var __webpack_exports__keep = __webpack_exports__.a;
var __webpack_exports__main = __webpack_exports__.i;
export { __webpack_exports__keep as keep, __webpack_exports__main as main };
