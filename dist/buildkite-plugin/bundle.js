import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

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
/* harmony export */   fz: () => (/* binding */ annotate),
/* harmony export */   qY: () => (/* binding */ exportVariables)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var _src_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7406);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5958);




const AGENT_TIMEOUT_MS = 10_000;
/** Runs `buildkite-agent`, and gives what went wrong, if anything did. */
function troubleFrom(args, input) {
    const { status, error, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('buildkite-agent', args, {
        input,
        encoding: 'utf8',
        timeout: AGENT_TIMEOUT_MS,
        killSignal: 'SIGKILL',
        windowsHide: true,
    });
    if (status === 0)
        return undefined;
    return `${stderr ?? ''}\n${stdout ?? ''}`.trim() || (error ? (0,_src_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error) : `it exited with ${status}`);
}
/** The agent's redactor needs the Job API, which can be off. This process hides the secret itself either way. */
function redact(secret) {
    if (_log_js__WEBPACK_IMPORTED_MODULE_2__/* .secrets */ .O3.add(secret) && process.env.BUILDKITE_AGENT_JOB_API_SOCKET)
        troubleFrom(['redactor', 'add'], secret);
}
function annotate(context, style, body) {
    const args = ['annotate', '--context', context, '--style', style];
    // On the job, so that a build of a hundred jobs keeps a readable page. Older agents can only annotate the build.
    let trouble = troubleFrom([...args, '--scope', 'job'], body);
    if (trouble?.includes('-scope'))
        trouble = troubleFrom(args, body);
    if (trouble)
        (0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .warn */ .R8)(`The annotation could not be added: ${trouble.split('\n')[0]}`);
}
/** The hook reads these from a file and exports them, which unlike `buildkite-agent env set` needs no Job API. */
function exportVariables(variables) {
    const file = process.argv[3];
    const lines = Object.entries(variables).map(([name, value]) => `${name}=${value}\n`);
    if (file)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync)(file, lines.join(''));
}


/***/ }),

/***/ 9667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Ao: () => (/* binding */ closeJob),
  pQ: () => (/* binding */ readJobRecord),
  q7: () => (/* binding */ writeJobRecord)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(542);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __nccwpck_require__(7406);
// EXTERNAL MODULE: ./build/src/report/facts.js
var facts = __nccwpck_require__(1715);
// EXTERNAL MODULE: ./build/src/report/plain.js
var plain = __nccwpck_require__(4268);
// EXTERNAL MODULE: ./build/src/report/units.js
var units = __nccwpck_require__(4915);
;// CONCATENATED MODULE: ./build/src/report/markdown.js



const SIGNS = {
    hit: '✅',
    fallback: '🟡',
    miss: '⚪',
    saved: '💾',
    unchanged: '✅',
    skipped: '➖',
    error: '⚠️',
};
/** Both platforms drop a document of more than 1 MiB, so long values are cut and details stop at a budget. */
const LONGEST_VALUE = 600;
const DETAILS_BUDGET = 100_000;
/**
 * For a job summary or an annotation: a table of outcomes, with the details folded below it.
 * It is one block of HTML without a blank line, inside which no Markdown is read.
 */
function restoreMarkdown(report) {
    return section('Restore', 'Downloaded', report.caches);
}
function saveMarkdown(report) {
    return section('Save', 'Uploaded', report.caches);
}
function markdownHeading(title) {
    return `<h4>${html(title)}</h4>\n\n`;
}
function section(verb, moved, outcomes) {
    const headings = ['Cache', verb, 'Files', 'Size', moved, 'Time', 'Reason'];
    const lines = [
        '<table>',
        `<tr>${headings.map((heading) => `<th>${heading}</th>`).join('')}</tr>`,
        ...outcomes.map(row),
        '</table>',
    ];
    let budget = DETAILS_BUDGET;
    for (const outcome of outcomes) {
        const folded = details(outcome);
        budget -= folded.length;
        if (budget < 0) {
            lines.push('<p>The remaining details are in the log.</p>');
            break;
        }
        lines.push(folded);
    }
    return `${lines.join('\n')}\n\n`;
}
function row({ name, status, files, bytes, bytesTransferred, times, reason, warnings }) {
    const cells = [
        `<code>${html(name)}</code>`,
        `${SIGNS[status]} ${status}`,
        files > 0 ? (0,units/* formatCount */.B4)(files) : '',
        files > 0 ? (0,units/* formatBytes */.z3)(bytes) : '',
        bytesTransferred > 0 ? (0,units/* formatBytes */.z3)(bytesTransferred) : '',
        (0,units/* formatDuration */.a3)(times.total),
        [html(reason), ...warnings.map((warning) => `${SIGNS.error} ${html(warning)}`)].join('<br>'),
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}
function details(outcome) {
    const rows = (0,facts/* factsOf */.x)(outcome).map(({ label, values }) => {
        const lines = values.map((value) => `<code>${html(value)}</code>`);
        return `<tr><th align="left">${label}</th><td>${lines.join('<br>')}</td></tr>`;
    });
    const summary = `<summary>Details of <code>${html(outcome.name)}</code></summary>`;
    return [`<details>${summary}<table>`, ...rows, '</table></details>'].join('\n');
}
/** Markdown's own marks are escaped too, so that the text stays text under a renderer that reads them inside HTML. */
function html(text) {
    const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}…` : text;
    return (0,plain/* printable */.g)(shown).replace(/[&<>"`*[\]|~$\\]/g, (character) => `&#${character.charCodeAt(0)};`);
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
    // After a cancel, the hooks of all plugins share a few seconds.
    if (restore.caches.length + save.caches.length === 0 || (0,task/* commandOutcome */.l)() === 'cancelled')
        return;
    const body = [
        markdownHeading(`Caches of ${process.env.BUILDKITE_LABEL || process.env.BUILDKITE_STEP_KEY || 'this job'}`),
        restore.caches.length > 0 ? restoreMarkdown(restore) : '',
        save.caches.length > 0 ? saveMarkdown(save) : '',
    ];
    (0,agent/* annotate */.fz)(jobName(), styleOf([restore, save]), body.join(''));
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
/* harmony export */   O3: () => (/* binding */ secrets),
/* harmony export */   Oh: () => (/* binding */ startGroup),
/* harmony export */   R8: () => (/* binding */ warn),
/* harmony export */   Rm: () => (/* binding */ log),
/* harmony export */   vV: () => (/* binding */ logError)
/* harmony export */ });
/* harmony import */ var _src_report_plain_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4268);
/* harmony import */ var _src_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);


/** What this process keeps out of all that it prints or leaves behind, with or without the agent's redactor. */
const secrets = new _src_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .Secrets */ .S('[REDACTED]');
function log(text) {
    write(safe(text));
}
function startGroup(title) {
    write(`--- ${safe(title)}`);
}
function warn(text) {
    standOut('33', `Warning: ${text}`);
}
function logError(text) {
    standOut('31', `Error: ${text}`);
}
/** Also opens the group, which would otherwise hide the line. */
function standOut(colour, text) {
    write('^^^ +++');
    write(process.stdout.isTTY ? `\x1b[${colour}m${safe(text)}\x1b[0m` : safe(text));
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
/* harmony export */   E: () => (/* binding */ TaskFailure),
/* harmony export */   l: () => (/* binding */ commandOutcome)
/* harmony export */ });
/** An outcome that the user asked to fail the job. */
class TaskFailure extends Error {
    name = 'TaskFailure';
}
function commandOutcome() {
    const { BUILDKITE_COMMAND_EXIT_STATUS: status, BUILDKITE_JOB_CANCELLED, BUILDKITE_JOB_TIMED_OUT } = process.env;
    // A command that traps the signal may exit 0; and before v3.93.1, death by a signal is the only sign of a cancel.
    if (BUILDKITE_JOB_CANCELLED === 'true' || BUILDKITE_JOB_TIMED_OUT === 'true' || status === '-1')
        return 'cancelled';
    return status === '0' ? 'passed' : 'failed';
}


/***/ }),

/***/ 7406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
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


/***/ }),

/***/ 5186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ey: () => (/* binding */ troubleFromStatus),
/* harmony export */   LH: () => (/* binding */ troubleOf),
/* harmony export */   _7: () => (/* binding */ ServiceError),
/* harmony export */   mu: () => (/* binding */ parseRetryAfter)
/* harmony export */ });
/** A service could not do what it was asked. The message is a clause, and never holds a secret or a signed URL. */
class ServiceError extends Error {
    name = 'ServiceError';
    trouble;
    /** How long the service asked to be left alone, in milliseconds. */
    retryAfter;
    constructor(trouble, message, retryAfter) {
        super(message);
        this.trouble = trouble;
        this.retryAfter = retryAfter;
    }
}
function troubleOf(error) {
    return error instanceof ServiceError ? error.trouble : undefined;
}
/** What an HTTP status means, where the protocol has nothing more exact to say. */
function troubleFromStatus(status) {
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


/***/ }),

/***/ 2240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ agentFor),
/* harmony export */   Wm: () => (/* binding */ proxySecrets)
/* harmony export */ });
/* unused harmony exports exemptions, proxyOf, proxyFor */
/* harmony import */ var _call_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5186);

/** The entries of `no_proxy`: each is `*`, or a host that stands for its subdomains too, perhaps with a port. */
function exemptions(env) {
    const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
    return entries.map((entry) => entry.replace(/^\*?\./, '')).filter(Boolean);
}
function isExempt(url, env) {
    const host = url.hostname.toLowerCase();
    if (host === 'localhost' || host === '[::1]' || /^127(\.\d+){3}$/.test(host))
        return true;
    const names = [host, `${host}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`];
    return exemptions(env).some((entry) => entry === '*' || names.some((name) => `.${name}`.endsWith(`.${entry}`)));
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
function proxyOf(protocol, env) {
    const variable = protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const proxy = readProxy(variable, env);
    // The value may hold a password, so the message leaves it out.
    if (proxy === 'invalid')
        throw new _call_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7('permanent', `${variable} is not an http:// or https:// URL`);
    return proxy;
}
/** The proxy for a URL, by the variables and rules that GitHub's runner documents. Loopback is never proxied. */
function proxyFor(url, env) {
    return isExempt(url, env) ? undefined : proxyOf(url.protocol, env);
}
/** The proxies' passwords, in each form that they take on the way. */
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
    const proxy = proxyFor(url, env);
    if (proxy)
        return (await __nccwpck_require__.e(/* import() */ 436).then(__nccwpck_require__.bind(__nccwpck_require__, 9436))).agentThrough(proxy, url);
    return new (await (url.protocol === 'https:' ? Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 4708, 19)) : Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 7067, 19)))).Agent({
        keepAlive: true,
    });
}


/***/ }),

/***/ 1715:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ factsOf)
/* harmony export */ });
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4915);

const FILES_SHOWN = 10;
/** What both the log and the summary say about an outcome besides its status and reason. */
function factsOf(outcome) {
    const restore = 'restoreKeys' in outcome ? outcome : undefined;
    const facts = [
        ['key', [outcome.key]],
        ['key parts', outcome.keyParts.flatMap(describePart)],
        ['restore keys', restore?.restoreKeys ?? []],
        ['matched', [restore?.matchedKey === outcome.key ? undefined : restore?.matchedKey]],
        ['paths', outcome.paths],
        ['store', [outcome.store]],
        ['engine', [outcome.engine === 'toolkit' ? 'toolkit' : undefined]],
        ['scope', [outcome.scope]],
        ['rests on', [outcome.base && `${outcome.base.key} (${outcome.base.scope})`]],
        ['aliases', 'omitted' in outcome ? (outcome.aliases ?? []) : []],
        ['size', [describeSize(outcome, restore ? 'downloaded' : 'uploaded')]],
        ['time', [describeTimes(outcome)]],
        ['left out', 'omitted' in outcome ? describeOmissions(outcome) : []],
    ];
    return facts
        .map(([label, values]) => ({ label, values: values.filter((value) => Boolean(value)) }))
        .filter(({ values }) => values.length > 0);
}
function describePart({ expression, value, files = [], fileCount = files.length }) {
    const shown = files.slice(0, FILES_SHOWN).map(({ name, digest }) => `${name} (${digest})`);
    return [
        value === undefined ? `${expression} (value not shown)` : `${expression} = ${value || '(empty)'}`,
        ...withRest(shown, fileCount).map((line) => `  ${line}`),
    ];
}
function describeOmissions({ omitted, omittedCount }) {
    return withRest(omitted.map(({ path, reason }) => `${path} (${reason})`), omittedCount);
}
function withRest(shown, total) {
    return total > shown.length ? [...shown, `and ${(0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(total - shown.length)} more`] : shown;
}
function describeSize({ files, bytes, bytesTransferred, times }, moved) {
    const parts = files > 0 ? [(0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(files, 'file'), (0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(bytes)] : [];
    if (bytesTransferred > 0) {
        // Below a second, a rate shows latency and start-up more than it shows the link.
        const rate = times.transfer >= 1000 ? ` at ${(0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)((1000 * bytesTransferred) / times.transfer)}/s` : '';
        parts.push(`${(0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(bytesTransferred)} ${moved}${rate}`);
    }
    return parts.join(', ');
}
function describeTimes({ times }) {
    const parts = ['lookup', 'transfer']
        .filter((part) => times[part] > 0)
        .map((part) => `${part} ${(0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(times[part])}`);
    return (0,_units_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(times.total) + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
}


/***/ }),

/***/ 3558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Is: () => (/* binding */ cacheHit),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   gX: () => (/* binding */ overallStatus),
/* harmony export */   nZ: () => (/* binding */ warningsOf)
/* harmony export */ });
/** The lowest speaks for a whole report, so `hit` means that every cache hit. */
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
/** What a front shows as warnings, store trouble included. The text is raw: print it through `plainLine`. */
function warningsOf(report) {
    return report.caches.flatMap(({ name, status, reason, warnings, failure }) => [...warnings, ...(status === 'error' && !failure ? [reason] : [])].map((warning) => `${name}: ${warning}`));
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
/** Controls, line breaks, the marks that reorder text on screen, and halves of surrogate pairs. */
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

/***/ 8161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets),
/* harmony export */   V: () => (/* binding */ secretsIn)
/* harmony export */ });
/* harmony import */ var _network_proxy_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2240);

/** Hiding anything shorter would garble ordinary words. */
const SHORTEST = 6;
/** Messages are cut to a length, so this much of a secret's start is enough to know it by. */
const TELLING_START = 24;
/** Known by its shape, as an error about the options may quote one before it has been read. */
const SIGNING_KEY = /pitlane-private-[\w-]+/g;
/** The fields of a report that hold one of a few fixed words. */
const FIXED_FIELDS = ['status', 'failure', 'engine'];
/** The secrets that a run is handed in its environment. */
function secretsIn(env) {
    const { ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN } = env;
    const variables = [ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN];
    return [...variables.flatMap((value) => value || []), ...(0,_network_proxy_js__WEBPACK_IMPORTED_MODULE_0__/* .proxySecrets */ .Wm)(env)];
}
function* placesOf(secret, text) {
    const start = secret.slice(0, TELLING_START);
    for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + start.length)) {
        let length = start.length;
        while (length < secret.length && text[at + length] === secret[length])
            length++;
        yield [at, at + length];
    }
}
/** Takes secrets out of text. Do that before escaping it, after which a platform's own masking no longer finds them. */
class Secrets {
    known = new Set();
    mark;
    constructor(mark = '***') {
        this.mark = mark;
    }
    /** False if it was known already, or is too short to hide. */
    add(secret) {
        const text = secret.trim();
        return text.length >= SHORTEST && this.known.size < this.known.add(text).size;
    }
    hide(text) {
        // All are found before any is replaced, as two tokens of one issuer start alike.
        const places = [...this.known].flatMap((secret) => [...placesOf(secret, text)]).sort(([a], [b]) => a - b);
        let shown = '';
        let done = 0;
        for (const [start, end] of places) {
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


/***/ }),

/***/ 4915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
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
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./build/src/errors.js
var errors = __nccwpck_require__(7406);
// EXTERNAL MODULE: ./build/src/report/plain.js
var plain = __nccwpck_require__(4268);
// EXTERNAL MODULE: ./build/src/report/units.js
var units = __nccwpck_require__(4915);
;// CONCATENATED MODULE: ./build/src/report/progress.js


const LOG_INTERVAL_MS = 3000;
function progressLine({ name, phase, files, bytes, bytesTransferred, totalBytes }) {
    const done = totalBytes
        ? `${Math.min(100, Math.floor((100 * bytes) / totalBytes))}% of ${(0,units/* formatBytes */.z3)(totalBytes)}`
        : (0,units/* formatBytes */.z3)(bytes);
    if (phase === 'verify')
        return (0,plain/* plainLine */.h)(`Verifying ${name}: ${done}`);
    const [verb, moved] = phase === 'restore' ? ['Restoring', 'downloaded'] : ['Saving', 'uploaded'];
    return (0,plain/* plainLine */.h)(`${verb} ${name}: ${done}, ${(0,units/* formatCount */.B4)(files, 'file')}, ${(0,units/* formatBytes */.z3)(bytesTransferred)} ${moved}`);
}
/** An `onProgress` for a log: a line for each cache every few seconds, and none for work that ends sooner. */
function logProgress(write, now = () => performance.now()) {
    const quietSince = new Map();
    return (progress) => {
        const work = `${progress.phase} ${progress.name}`;
        const since = quietSince.get(work);
        if (since !== undefined && now() - since < LOG_INTERVAL_MS)
            return;
        quietSince.set(work, now());
        if (since !== undefined)
            write(progressLine(progress));
    };
}

// EXTERNAL MODULE: ./build/src/report/secrets.js
var secrets = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./build/buildkite-plugin/agent.js
var agent = __nccwpck_require__(877);
;// CONCATENATED MODULE: ./build/buildkite-plugin/configuration.js

function readConfiguration(env) {
    const text = env.BUILDKITE_PLUGIN_CONFIGURATION;
    if (!text) {
        throw new errors/* ConfigurationError */.j1('The agent passed no BUILDKITE_PLUGIN_CONFIGURATION. It drops all of it when one option has no value, such as ' +
            '"key:" with nothing after it: give that option a value or remove it. Agents before v3.28.1 never pass it.');
    }
    let configuration;
    try {
        configuration = JSON.parse(text);
    }
    catch {
        throw new errors/* ConfigurationError */.j1('BUILDKITE_PLUGIN_CONFIGURATION is not JSON. Remove whatever overwrites it.');
    }
    if (typeof configuration !== 'object' || configuration === null || Array.isArray(configuration)) {
        throw new errors/* ConfigurationError */.j1('The plugin takes a map of options, such as "path: node_modules".');
    }
    return configuration;
}

// EXTERNAL MODULE: ./build/buildkite-plugin/job.js + 1 modules
var job = __nccwpck_require__(9667);
// EXTERNAL MODULE: ./build/buildkite-plugin/log.js
var log = __nccwpck_require__(5958);
// EXTERNAL MODULE: ./build/buildkite-plugin/task.js
var task = __nccwpck_require__(7839);
;// CONCATENATED MODULE: ./build/buildkite-plugin/index.js








/** After the command, the hooks pass on this exit code alone, so that a crash cannot fail a job that passed. */
const DELIBERATE_FAILURE = 2;
/** What one entry of `plugins:` asks for. Only that is loaded. */
async function loadTask() {
    return (await __nccwpck_require__.e(/* import() */ 485).then(__nccwpck_require__.bind(__nccwpck_require__, 5485))).caches;
}
/** The hooks call this with their name as the first argument. */
async function main() {
    const hook = process.argv[2];
    restoreNodeOptions();
    const cancel = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM'])
        process.once(signal, () => cancel.abort());
    const controls = { signal: cancel.signal, onProgress: logProgress(log/* log */.Rm), onSecret: agent/* redact */.E$, onNotice: log/* log */.Rm };
    try {
        for (const secret of (0,secrets/* secretsIn */.V)(process.env)) {
            // The redactor keeps what it is told for the rest of the job.
            if (hook === 'pre-command')
                (0,agent/* redact */.E$)(secret);
            else
                log/* secrets */.O3.add(secret);
        }
        if (hook === 'pre-exit')
            return (0,job/* closeJob */.Ao)();
        if (hook !== 'pre-command' && hook !== 'post-command') {
            throw new errors/* ConfigurationError */.j1('This program is run by the hooks of the Buildkite plugin. Use dist/cli/index.js.');
        }
        const configuration = readConfiguration(process.env);
        await (await loadTask())[hook]?.(configuration, controls);
    }
    catch (error) {
        const message = cancel.signal.aborted ? 'The job was cancelled.' : (0,errors/* messageOf */.bD)(error);
        const deliberate = error instanceof errors/* ConfigurationError */.j1 || error instanceof task/* TaskFailure */.E;
        if (hook === 'pre-exit' || (hook === 'post-command' && !(deliberate && (0,task/* commandOutcome */.l)() === 'passed'))) {
            return (0,log/* warn */.R8)(message);
        }
        (0,log/* logError */.vV)(message);
        process.exitCode = error instanceof errors/* ConfigurationError */.j1 || hook === 'post-command' ? DELIBERATE_FAILURE : 1;
    }
}
/** The hooks keep the job's NODE_OPTIONS from this Node, but a key may still ask for the variable. */
function restoreNodeOptions() {
    if (process.env.PITLANE_JOB_NODE_OPTIONS)
        process.env.NODE_OPTIONS = process.env.PITLANE_JOB_NODE_OPTIONS;
}

var __webpack_exports__main = __webpack_exports__.i;
export { __webpack_exports__main as main };
