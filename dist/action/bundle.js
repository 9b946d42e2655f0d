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

/***/ 4317:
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

/***/ 8161:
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

/***/ 8291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  S0: () => (/* binding */ addSummary),
  Yz: () => (/* binding */ debug),
  dN: () => (/* binding */ exportVariable),
  fJ: () => (/* binding */ fail),
  Rm: () => (/* binding */ log),
  dK: () => (/* binding */ mask),
  QU: () => (/* binding */ maskSecrets),
  lm: () => (/* binding */ notice),
  un: () => (/* binding */ readState),
  LZ: () => (/* binding */ saveState),
  O3: () => (/* binding */ secrets),
  uH: () => (/* binding */ setOutput),
  R8: () => (/* binding */ warn)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __nccwpck_require__(7406);
// EXTERNAL MODULE: ./build/src/report/plain.js
var plain = __nccwpck_require__(4268);
// EXTERNAL MODULE: ./build/src/network/proxy.js
var proxy = __nccwpck_require__(2240);
;// CONCATENATED MODULE: ./build/src/report/secrets.js

/** Hiding anything shorter would garble ordinary words. */
const SHORTEST = 6;
/** Messages are cut to a length, so this much of a secret's start is enough to know it by. */
const TELLING_START = 24;
/** Known by its shape, as an error about the options may quote one before it has been read. */
const SIGNING_KEY = /pitlane-private-[\w-]+/g;
/** The fields of a report that hold one of a few fixed words. */
const FIXED_FIELDS = ['status', 'failure', 'engine', 'cause', 'ground'];
/** The secrets that a run is handed in its environment. */
function secretsIn(env) {
    const { ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN } = env;
    const variables = [ACTIONS_RUNTIME_TOKEN, PITLANE_SIGNING_KEY, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN];
    return [...variables.flatMap((value) => value || []), ...(0,proxy/* proxySecrets */.Wm)(env)];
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

;// CONCATENATED MODULE: ./build/action/runner.js
/**
 * The runner's workflow commands and files. Loading @actions/core for these few lines would bring an HTTP client
 * of 1 MB with it, and cost every step more than a small restore takes.
 */






/** The runner masks only the log and the summary, and only a secret that is whole and unescaped. */
const secrets = new Secrets();
const safe = (text) => (0,plain/* plainLine */.h)(secrets.hide(text));
function log(text) {
    process.stdout.write(safe(text) + external_node_os_.EOL);
}
function debug(text) {
    for (const line of text.split('\n'))
        command('debug', safe(line));
}
function notice(text) {
    command('notice', safe(text));
}
function warn(text) {
    command('warning', safe(text));
}
function fail(text) {
    command('error', safe(text));
    process.exitCode = 1;
}
function mask(secret) {
    if (secrets.add(secret))
        command('add-mask', secret);
}
/** Masks these, and the secrets that the step is handed in its environment. */
function maskSecrets(...more) {
    for (const secret of [...secretsIn(process.env), ...more])
        if (secret)
            mask(secret);
}
function setOutput(name, value) {
    if (value !== undefined)
        record('GITHUB_OUTPUT', 'set-output', name, value);
}
function exportVariable(name, value) {
    record('GITHUB_ENV', 'set-env', name, value);
}
function saveState(name, value) {
    record('GITHUB_STATE', 'save-state', name, value);
}
function readState(name) {
    return process.env[`STATE_${name}`] || undefined;
}
function addSummary(markdown) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    try {
        if (file)
            (0,external_node_fs_.appendFileSync)(file, markdown);
    }
    catch (error) {
        warn(`The job summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function record(variable, olderCommand, name, value) {
    const file = process.env[variable];
    const delimiter = `pitlane_${(0,external_node_crypto_.randomUUID)()}`;
    if (file)
        (0,external_node_fs_.appendFileSync)(file, [`${name}<<${delimiter}`, value, delimiter, ''].join(external_node_os_.EOL));
    else
        command(`${olderCommand} name=${name}`, value);
}
function command(head, data) {
    process.stdout.write(`::${head}::${data.replace(/[%\r\n]/g, encodeURIComponent)}${external_node_os_.EOL}`);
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
/* harmony export */   Ol: () => (/* binding */ proxyOf),
/* harmony export */   Pf: () => (/* binding */ agentFor),
/* harmony export */   Wm: () => (/* binding */ proxySecrets),
/* harmony export */   xm: () => (/* binding */ exemptions)
/* harmony export */ });
/* unused harmony export proxyFor */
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

/***/ 4915:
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
    return (0,plain/* plainLine */.h)(`${verb} ${name}: ${done}${files > 0 ? `, ${(0,units/* formatCount */.B4)(files, 'file')}` : ''}, ${(0,units/* formatBytes */.z3)(bytesTransferred)} ${moved}`);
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

// EXTERNAL MODULE: ./build/action/runner.js + 1 modules
var runner = __nccwpck_require__(8291);
;// CONCATENATED MODULE: ./build/action/index.js



/** What each entry point of the `action.yml` files does. Only the one that runs is loaded. */
const steps = {
    main: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(336), __nccwpck_require__.e(980), __nccwpck_require__.e(665)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6665))).restoreBeforeJob,
    post: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(336), __nccwpck_require__.e(980), __nccwpck_require__.e(268)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8268))).saveAfterJob,
    restore: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(336), __nccwpck_require__.e(980), __nccwpck_require__.e(665)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6665))).restoreOnly,
    save: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(336), __nccwpck_require__.e(980), __nccwpck_require__.e(268)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8268))).saveOnly,
    prune: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(336), __nccwpck_require__.e(242)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5242))).prune,
    plan: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(891), __nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(376), __nccwpck_require__.e(908)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3908))).plan,
    turn: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(376), __nccwpck_require__.e(677), __nccwpck_require__.e(556)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8556))).turn,
    'turn-post': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(376), __nccwpck_require__.e(677), __nccwpck_require__.e(556)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8556))).turnAfterJob,
    approve: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(891), __nccwpck_require__.e(307), __nccwpck_require__.e(486), __nccwpck_require__.e(376), __nccwpck_require__.e(29)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9029))).approve,
};
async function main(step) {
    const cancel = new AbortController();
    // The runner sends SIGINT, then SIGTERM if that was not enough: only the first is caught.
    const signals = ['SIGINT', 'SIGTERM'];
    const stop = () => {
        for (const signal of signals)
            process.off(signal, stop);
        cancel.abort();
    };
    for (const signal of signals)
        process.on(signal, stop);
    // A log that cannot be written is no reason to stop, and there is nowhere to say so.
    process.stdout.on('error', () => undefined);
    const report = (error) => {
        if (cancel.signal.aborted) {
            (0,runner/* fail */.fJ)('The step was cancelled.');
            return;
        }
        if (error instanceof Error && !(error instanceof errors/* ConfigurationError */.j1))
            (0,runner/* debug */.Yz)(error.stack ?? '');
        // The job's work is done by then, and a cache that was not saved does not undo it.
        if (step === 'post')
            (0,runner/* warn */.R8)(`Nothing was saved. ${(0,errors/* messageOf */.bD)(error)}`);
        else
            (0,runner/* fail */.fJ)((0,errors/* messageOf */.bD)(error));
    };
    process.on('uncaughtException', (error) => {
        report(error);
        process.exit();
    });
    try {
        const run = await steps[step]();
        await run({ signal: cancel.signal, onProgress: logProgress(runner/* log */.Rm), onSecret: runner/* mask */.dK, onNotice: runner/* log */.Rm });
    }
    catch (error) {
        report(error);
    }
}
/** `keeper.js` calls this, in the process that holds a turn's slot. */
const keep = async () => (await Promise.all(/* import() */[__nccwpck_require__.e(307), __nccwpck_require__.e(376), __nccwpck_require__.e(677), __nccwpck_require__.e(430)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2430))).runKeeper();

var __webpack_exports__keep = __webpack_exports__.a;
var __webpack_exports__main = __webpack_exports__.i;
export { __webpack_exports__keep as keep, __webpack_exports__main as main };
