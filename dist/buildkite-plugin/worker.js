import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 943:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs/promises");

/***/ }),

/***/ 928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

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
/******/ 		return "" + chunkId + ".worker.js";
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

;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: ./build/src/errors.js
/** The user asked for something that cannot work. Always fails the step, with exit code 2 and no stack trace. */
class errors_ConfigurationError extends (/* unused pure expression or super */ null && (Error)) {
    name = 'ConfigurationError';
}
function messageOf(error) {
    if (error instanceof AggregateError && !error.message)
        return error.errors.map(messageOf).join('; ');
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function errors_codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./build/src/paths/spelling.js
/** One path can be spelled in several ways: in another case, in another Unicode form, or by Windows' short names. */


/** Equal for names that Windows or macOS may take for one. */
function foldName(name) {
    return name.normalize().toLowerCase();
}
/** Such as `RUNNER~1`. It may as well be a file's only name. */
function looksShort(name) {
    return name.includes('~') && /^[^.]{1,8}(\.[^.]{1,3})?$/.test(name);
}
/** Nothing where the path is missing, or this user may not look. */
function inodeAt(path) {
    try {
        return lstatSync(path, { bigint: true }).ino;
    }
    catch {
        return undefined;
    }
}
function listingOf(folder) {
    try {
        return readdirSync(folder);
    }
    catch {
        return [];
    }
}
/** The name under which its folder lists what is at `path`. The real path would give a link the name of its target. */
function longNameOnDisk(path) {
    const [folder, name] = [win32.dirname(path), win32.basename(path)];
    const inode = inodeAt(path);
    const listing = inode ? listingOf(folder) : [];
    if (listing.some((entry) => foldName(entry) === foldName(name)))
        return name;
    return listing.find((entry) => inodeAt(win32.join(folder, entry)) === inode) ?? name;
}
/** An absolute Windows path without `\\?\`, with its drive in capitals and with long names. It follows no link. */
function spelling_plainWindowsPath(written, longNameOf = longNameOnDisk) {
    const path = win32.resolve(written.replace(/^[\\/]{2}\?[\\/](UNC[\\/])?/i, (_, isShare) => (isShare ? '\\\\' : '')));
    const { root } = win32.parse(path);
    let plain = root.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    for (const name of path.slice(root.length).split('\\').filter(Boolean)) {
        plain = win32.join(plain, looksShort(name) ? longNameOf(win32.join(plain, name)) : name);
    }
    return plain;
}

;// CONCATENATED MODULE: ./build/src/paths/patterns.js



const patterns_onWindows = external_node_path_namespaceObject.sep === '\\';
const maxPatternLength = 4096;
function patterns_isWildcard(segment) {
    return /[*?]|\[.+\]/s.test(patterns_onWindows ? segment : segment.replace(/\\./gs, '_'));
}
/** The name that a segment without wildcards stands for. */
function patterns_literalOf(segment) {
    return patterns_onWindows ? segment : segment.replace(/\\(.)/gs, '$1');
}
function patterns_splitAbsolute(path) {
    const { root } = parse(path);
    return [root, ...path.slice(root.length).split(sep).filter(Boolean)];
}
/** Like `join`, but quick, and with the empty string as the parent of every root. */
function patterns_childPath(parent, name) {
    return parent === '' || parent.endsWith(sep) ? parent + name : parent + sep + name;
}
function isWithin(directory, path) {
    const rest = relative(directory, path);
    return rest !== '..' && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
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
        throw new ConfigurationError(`The pattern "${line.slice(0, 60)}…" has ${line.length} characters, and the limit is ${maxPatternLength}. Put each path on a line of its own.`);
    }
    const marks = /^[!\s]*/.exec(line)?.[0] ?? '';
    const text = line.slice(marks.length);
    if (text === '' || text.includes('\0')) {
        throw new ConfigurationError(`The pattern ${JSON.stringify(line)} names no path. Give it a file, folder or glob.`);
    }
    const [anchor, rest] = anchorOf(text, anchors);
    const segments = [];
    for (const segment of rest) {
        const previous = segments.at(-1);
        if (segment === '' || segment === '.' || (segment === '**' && previous === '**'))
            continue;
        if (segment !== '..' || previous === undefined || previous === '..')
            segments.push(segment);
        else if (!patterns_isWildcard(previous))
            segments.pop();
        else
            throw new ConfigurationError(`The pattern "${line}" has ".." after a wildcard. Write the path without it.`);
    }
    return {
        anchor,
        segments,
        exclude: marks.split('!').length % 2 === 0,
        directoriesOnly: (text.endsWith('/') || text.endsWith(sep)) && patterns_isWildcard(segments.at(-1) ?? ''),
    };
}
function anchorOf(text, anchors) {
    const segments = text.split(patterns_onWindows ? /[\\/]/ : '/');
    if (segments[0] === '~')
        return ['home', segments.slice(1)];
    if (!isAbsolute(text))
        return ['workspace', segments];
    // `${{ github.workspace }}/out` means `out`. A container whose home is `/` must not claim every path, though.
    const path = patterns_onWindows ? plainWindowsPath(text) : resolve(text);
    for (const anchor of ['workspace', 'home']) {
        const directory = resolve(anchors[anchor]);
        if (directory !== parse(directory).root && isWithin(directory, path)) {
            return [anchor, relative(directory, path).split(sep)];
        }
    }
    return ['root', patterns_splitAbsolute(path)];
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

;// CONCATENATED MODULE: ./build/src/paths/raw-names.js
/**
 * Linux names are bytes, not always UTF-8. Such a name is held as a string in which each byte above 0x7f is a lone
 * surrogate, U+DC80 to U+DCFF: no valid name contains one, so the mapping loses nothing.
 */



const escapedByte = /([\udc80-\udcff])/u;
function raw_names_nameFromBytes(bytes) {
    if (isUtf8(bytes))
        return bytes.toString();
    if (bytes.includes('/')) {
        const parts = bytes.toString('latin1').split('/');
        return parts.map((part) => raw_names_nameFromBytes(Buffer.from(part, 'latin1'))).join('/');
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
function raw_names_raw(path) {
    return patterns_onWindows || path.isWellFormed() ? path : bytesFromName(path);
}
function raw_names_readNames(directory) {
    const names = readdirSync(raw_names_raw(directory));
    if (!names.some((name) => name.includes('\ufffd')))
        return names;
    return readdirSync(raw_names_raw(directory), 'buffer').map(raw_names_nameFromBytes);
}
function realPathOf(path) {
    return raw_names_nameFromBytes(realpathSync.native(raw_names_raw(path), 'buffer'));
}

;// CONCATENATED MODULE: ./build/src/archive/item.js

const item_kinds = ['file', 'directory', 'symlink', 'hardlink'];
/** The mode bits that an entry keeps: the permissions, and a folder's sticky bit. */
function item_recordedBits(kind) {
    return kind === 'directory' ? 0o1777 : 0o777;
}
/** The position of a file whose bytes are those of the base's file of the same name. */
const inBase = (/* unused pure expression or super */ null && (-1));
function item_nameUnder(anchor, anchors, path) {
    const slashed = (text) => text.replaceAll(sep, '/');
    if (anchor === 'root')
        return slashed(path).replace(/^(?!\/)/, '/');
    const rest = slashed(relative(anchors[anchor], path));
    if (anchor === 'home')
        return rest === '' ? '~' : `~/${rest}`;
    return rest === '~' || rest.startsWith('~/') ? `./${rest}` : rest || '.';
}
/** The inverse of `nameUnder`, for names that have passed a restore's checks or come from a scan. */
function pathOf(name, { workspace, home }) {
    // The usual case, spelled out because `resolve` would take longer than the `lstat` that follows.
    if (external_node_path_namespaceObject.sep === '/' && workspace !== '/' && !'~/.'.includes(name.charAt(0)))
        return `${workspace}/${name}`;
    if (name === '~' || name.startsWith('~/'))
        return (0,external_node_path_namespaceObject.resolve)(home, name.slice(2));
    return (0,external_node_path_namespaceObject.resolve)(workspace, external_node_path_namespaceObject.sep !== '/' && /^\/[a-z]:/i.test(name) ? name.slice(1) : name);
}
function item_childName(parent, base) {
    if (parent === '.' && base !== '~')
        return base;
    return parent.endsWith('/') ? parent + base : `${parent}/${base}`;
}
function countFiles(items) {
    let files = 0;
    let bytes = 0;
    for (const item of items) {
        if (item.kind !== 'directory')
            files++;
        bytes += item.size;
    }
    return { files, bytes };
}

;// CONCATENATED MODULE: ./build/src/archive/rows.js
function rows_toRows(list, add) {
    const texts = [];
    const numbers = [];
    for (const element of list)
        add(element, texts, numbers);
    return { texts: texts.join('\0'), numbers: new Float64Array(numbers) };
}
/** `take` has to ask for the fields in the order in which they were added, and for at least one number. */
function fromRows({ texts, numbers }, take) {
    const split = texts.split('\0');
    let nextText = 0;
    let nextNumber = 0;
    const text = () => split[nextText++];
    const number = () => numbers[nextNumber++];
    const list = [];
    while (nextNumber < numbers.length)
        list.push(take(text, number));
    return list;
}

;// CONCATENATED MODULE: ./build/src/archive/evidence.js
/** How it is known, without reading it, that what is at a path still is the item that was put or seen there. */




const noEvidence = { changed: 0, inode: 0 };
const verdicts = { clean: 0, touched: 1, replaced: 2 };
/**
 * A write in the same tick of the file system's clock leaves ctime as it is. So what was seen proves something only if
 * that tick was over by `seenFrom`, in milliseconds. A ctime of whole seconds hints at a tick of up to two.
 */
function evidenceOf({ changed, inode }, seenFrom) {
    const tick = changed % 1e6 === 0 ? 2000 : 20;
    return { changed: changed / 1000 + tick <= seenFrom ? changed : 0, inode };
}
/** For each name: the two numbers of its evidence, its size or -1 unless it is a file, and its time in milliseconds. */
const claimWidth = 4;
const leniently = { throwIfNoEntry: false };
function look(path, follow) {
    try {
        return (follow ? external_node_fs_namespaceObject.statSync : external_node_fs_namespaceObject.lstatSync)(raw_names_raw(path), leniently);
    }
    catch {
        return undefined;
    }
}
/** Without big integers, which would double its time. A double holds these times to a quarter of a microsecond. */
function checkClaims({ anchors, links, ...rows }) {
    const found = fromRows(rows, (text, number) => {
        const path = pathOf(text(), anchors);
        const stats = look(path, links.size > 0 && links.has(path));
        const changed = number();
        const inode = number();
        const size = number();
        const time = number();
        if (!stats || (inode !== 0 && stats.ino !== inode))
            return verdicts.replaced;
        const asRecorded = (size < 0 || stats.size === size) && Math.abs(stats.mtimeMs - time) < 0.002;
        if (asRecorded && stats.ctimeMs * 1000 < changed + 1.5)
            return verdicts.clean;
        // A link can get the inode of the folder that it replaces, and then shows another folder's files under that name.
        if (stats.isSymbolicLink())
            return verdicts.replaced;
        // An inode too large for a double may equal its neighbour's.
        return inode > Number.MAX_SAFE_INTEGER ? verdicts.replaced : verdicts.touched;
    });
    return Uint8Array.from(found);
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./build/src/archive/digest.js

/** Half of SHA-256: digests are most of an index, and segments, not these, are what guards the bytes in transit. */
const fileDigestBytes = 16;
function sha256(bytes) {
    return (0,external_node_crypto_namespaceObject.hash)('sha256', bytes, 'hex');
}
function pieceDigest(bytes) {
    return (0,external_node_crypto_namespaceObject.hash)('sha256', bytes, 'binary').slice(0, fileDigestBytes);
}
/** A file of several pieces is known by the digests of its pieces, so that threads can share the work. */
function fileDigest(pieces) {
    return pieces.length === 1 ? (pieces[0] ?? '') : pieceDigest(Buffer.from(pieces.join(''), 'latin1'));
}

;// CONCATENATED MODULE: ./build/src/archive/limits.js
/** A segment closes at about this many bytes of tar. A larger file is cut into pieces of exactly this size. */
const segmentBytes = 8 * 1024 * 1024;
const segmentItems = 2000;
/** What a reader accepts: a full segment, and the headers of the item that filled it. */
const maxSegmentBytes = segmentBytes + 256 * 1024;
const limits_maxItems = 5_000_000;
const maxNameBytes = (/* unused pure expression or super */ null && (32 * 1024));
const maxIndexBytes = (/* unused pure expression or super */ null && (1024 * 1024 * 1024));
/** The least room that an index of this length takes in an entry, so that a small entry cannot cost much memory. */
function leastIndexFrame(length) {
    return Math.ceil((length - 1024 * 1024) / 32);
}
/** A run of zeros is left as a hole when it fills a whole block of this size in a file of several pieces. */
const holeBytes = 64 * 1024;

;// CONCATENATED MODULE: ./build/src/archive/holes.js

const zeros = Buffer.alloc(holeBytes);
/** The ranges of a piece that are worth writing. It goes by the bytes: file systems misreport their holes. */
function denseRanges(piece) {
    const ranges = [];
    for (let start = 0; start < piece.length; start += holeBytes) {
        const block = piece.subarray(start, start + holeBytes);
        if (zeros.equals(block))
            continue;
        const last = ranges.at(-1);
        if (last?.[1] === start)
            last[1] += block.length;
        else
            ranges.push([start, start + block.length]);
    }
    return ranges;
}

;// CONCATENATED MODULE: ./build/src/memory.js

let drain;
/**
 * Frees a large buffer now, and empties every view of it. Left to the garbage collector, segments pile up by the
 * hundreds of megabytes, each costs fresh pages, and their weight sets off full collections of the whole heap.
 */
function release({ buffer }) {
    if (!(buffer instanceof ArrayBuffer) || buffer.byteLength <= Buffer.poolSize)
        return;
    // `ArrayBuffer.prototype.transfer` would do, but Node 20 lacks it. A closed port drops what it is handed.
    if (!drain) {
        drain = new external_node_worker_threads_namespaceObject.MessageChannel().port1;
        drain.close();
    }
    drain.postMessage(null, [buffer]);
}
/** From this many items on, a tree's own description is most of the heap. */
const memory_manyItems = 200_000;
/**
 * V8 lets a heap grow to four times what is live before it collects, which doubles the memory of a very large tree.
 * This holds for the rest of the process, so it is asked for only when such a tree is met.
 */
function memory_collectSooner() {
    process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=20');
}

;// CONCATENATED MODULE: ./build/src/paths/wildcard.js


const flags = (/* unused pure expression or super */ null && (onWindows ? 'is' : 's'));
const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true, fastpaths: false };
/** The source of an expression, without anchors, for a part of a segment that has no star. */
function sourceOf(run) {
    // picomatch would read these as parts of a regular expression.
    const glob = run.replace(/\\.|\[[^\]]+\]|[(){}|+"]/gs, (part) => (part.length > 1 ? part : `\\${part}`));
    return picomatch.makeRe(glob, { ...options, windows: false, contains: true }).source;
}
/**
 * Tests a name against one segment of a pattern. Each run between two stars is taken at the first place where it fits,
 * which is always right: a single expression would go back over every choice, for years on `*a*a*a*a*a*a*a*b`.
 */
function wildcard_wildcardTest(segment) {
    const runs = [''];
    for (const [token] of segment.matchAll(/\\.|\[[^\]]+\]|\*+|./gs)) {
        if (token.startsWith('*'))
            runs.push('');
        else
            runs[runs.length - 1] += token;
    }
    const expressions = runs.flatMap((run, at) => {
        const [start, end] = [at === 0 ? '^' : '', at === runs.length - 1 ? '$' : ''];
        return run === '' ? [] : new RegExp(`${start}(?:${sourceOf(run)})${end}`, `g${flags}`);
    });
    return (name) => {
        let at = 0;
        for (const expression of expressions) {
            expression.lastIndex = at;
            if (!expression.test(name))
                return false;
            at = expression.lastIndex;
        }
        return true;
    };
}

;// CONCATENATED MODULE: ./build/src/paths/pattern-tree.js
/**
 * Patterns merged into a tree, with a node for each segment, counted from the file system's root. A name is looked up
 * among all of a node's literal children at once, so the time to match it does not grow with the number of patterns.
 */



/** Patterns are known by their position in the list. This stands for none. */
const pattern_tree_noPattern = -1;
class pattern_tree_PatternNode {
    /** The name, the wildcard or the `**` that leads here. */
    segment;
    isGlobstar;
    /** Set for a wildcard. */
    test;
    literals;
    wildcards;
    globstar;
    /** The last pattern that ends here and matches a file, and the last that matches a folder. */
    lastForFile = pattern_tree_noPattern;
    lastForFolder = pattern_tree_noPattern;
    /** The last pattern that can match something below here, and the last such pattern that includes. */
    lastBelow = pattern_tree_noPattern;
    lastInclusionBelow = pattern_tree_noPattern;
    /** The last including pattern that ends here or passes through. */
    lastInclusion = pattern_tree_noPattern;
    /** An including pattern gets here without a wildcard. */
    named = false;
    /** An including pattern without any wildcard ends here. */
    outright = false;
    /** This is an anchor, or a folder above one. */
    anchoring = false;
    /** The real path, where the user named a link outright and it stands for what it leads to. */
    linkTarget;
    constructor(segment, isGlobstar = false) {
        this.segment = segment;
        this.isGlobstar = isGlobstar;
    }
    /** Adds the nodes that a child of this name leads to. */
    step(name, into) {
        if (this.isGlobstar)
            into.add(this);
        const literal = this.literals?.get(keyOf(name));
        if (literal)
            into.add(literal);
        for (const wildcard of this.wildcards?.values() ?? []) {
            if (wildcard.test?.(name))
                into.add(wildcard);
        }
        // `**` takes this name, or stands for no folder at all.
        this.globstar?.step(name, into);
    }
    literalChild(name) {
        this.literals ??= new Map();
        const child = this.literals.get(keyOf(name)) ?? new pattern_tree_PatternNode(name);
        this.literals.set(keyOf(name), child);
        return child;
    }
    wildcardChild(segment) {
        if (segment === '**') {
            this.globstar ??= new pattern_tree_PatternNode(segment, true);
            return this.globstar;
        }
        this.wildcards ??= new Map();
        const child = this.wildcards.get(segment) ?? new pattern_tree_PatternNode(segment);
        child.test ??= wildcardTest(segment);
        this.wildcards.set(segment, child);
        return child;
    }
}
function keyOf(name) {
    return onWindows ? name.toLowerCase() : name;
}
function pattern_tree_addPattern(root, pattern, position, anchors) {
    const { anchor, segments, exclude, directoriesOnly } = pattern;
    const own = segments.filter((segment) => segment !== '..');
    const ups = segments.slice(0, segments.length - own.length);
    const lead = anchor === 'root' ? own.splice(0, 1) : splitAbsolute(resolve(anchors[anchor], ...ups));
    let node = root;
    const noteGoingBelow = () => {
        node.lastBelow = position;
        if (!exclude)
            node.lastInclusionBelow = position;
    };
    const descend = (child, named) => {
        noteGoingBelow();
        node = child;
        if (exclude)
            return;
        node.lastInclusion = position;
        node.named ||= named;
    };
    let path = '';
    for (const name of lead) {
        descend(node.literalChild(name), true);
        node.anchoring ||= !exclude;
        path = childPath(path, name);
    }
    const paths = [path];
    let named = true;
    for (const segment of own) {
        named &&= !isWildcard(segment);
        descend(isWildcard(segment) ? node.wildcardChild(segment) : node.literalChild(literalOf(segment)), named);
        if (!named)
            continue;
        path = childPath(path, literalOf(segment));
        paths.push(path);
    }
    node.lastForFolder = position;
    if (!directoriesOnly)
        node.lastForFile = position;
    if (node.isGlobstar)
        noteGoingBelow();
    const isOutright = named && own.length > 0 && !exclude;
    node.outright ||= isOutright;
    return { paths, outright: isOutright ? node : undefined };
}

;// CONCATENATED MODULE: ./build/src/paths/selection.js



const nothing = {
    by: pattern_tree_noPattern,
    selected: false,
    named: false,
    outright: false,
    anchoring: false,
    linkTarget: undefined,
    nodes: [],
    neighbours: [],
    owner: undefined,
};
/** For a folder that no pattern speaks of, on the way to the target of a link that the user named. */
const onTheWay = { ...nothing, named: true, anchoring: true };
/**
 * Whether a link at this path is only the way to something else that the user named. A link that is selected could
 * have come from an entry, and is taken as it is unless it is among the selection's `links`.
 */
function selection_followsLinks(match) {
    return match.anchoring || (match.named && !match.selected);
}
/** Whether a later pattern than the one that decides this path can select something below it. */
function selection_includesBelow({ by, nodes }) {
    return nodes.some((node) => node.lastInclusionBelow > by);
}
/** Whether the path, or anything below it, can be selected. */
function selection_reaches(match) {
    return match.selected || selection_includesBelow(match);
}
/** Decides which paths a list of patterns covers. A folder brings its contents, and the last match wins. */
class Selection {
    patterns;
    anchors;
    /** The links that stand for what they lead to, each with its real path. */
    links;
    /** The match for the empty path, whose children are the file system's roots. */
    start;
    namedParts = [];
    constructor(given, anchors, { barred = [], links = new Map() } = {}) {
        const root = new PatternNode('');
        const patterns = [...given];
        this.patterns = patterns;
        this.anchors = { workspace: resolve(anchors.workspace), home: resolve(anchors.home) };
        this.links = links;
        this.start = { ...onTheWay, nodes: [root] };
        for (const [position, pattern] of given.entries()) {
            const part = addPattern(root, pattern, position, this.anchors);
            if (!pattern.exclude)
                this.namedParts.push(part);
            if (part.outright)
                part.outright.linkTarget = links.get(part.paths.at(-1) ?? '');
        }
        for (const folder of barred) {
            const match = this.at(folder, true);
            if (match.named || !selection_reaches(match))
                continue;
            const exclusion = exclusionOf(folder);
            addPattern(root, exclusion, patterns.length, this.anchors);
            patterns.push(exclusion);
        }
    }
    /** From now on, where one of these starts inside a folder that this selects, it alone has what is there. */
    shareWith(others) {
        const neighbours = others.map((selection) => ({ selection, match: selection.start }));
        this.start = { ...this.start, neighbours };
    }
    child(parent, name, isDirectory) {
        if (parent.owner)
            return parent;
        const own = this.childAlone(parent, name, isDirectory);
        if (parent.neighbours.length === 0)
            return own;
        const neighbours = [];
        for (const { selection, match: above } of parent.neighbours) {
            const match = selection.childAlone(above, name, isDirectory);
            const startsInside = match.selected && parent.selected && own.selected && !own.outright;
            if (startsInside)
                return { ...nothing, owner: selection };
            if (!match.selected && selection_includesBelow(match))
                neighbours.push({ selection, match });
        }
        return { ...own, neighbours };
    }
    at(absolutePath, isDirectory) {
        const names = splitAbsolute(absolutePath);
        return names.reduce((match, name, at) => this.child(match, name, isDirectory || at < names.length - 1), this.start);
    }
    /** The children of a folder that can matter: a list of names, or `all` when the folder has to be read. */
    wanted({ selected, named, by, nodes }) {
        // Below a wildcard, a name is saved as the disk spells it, which on Windows need not be as the pattern does.
        if (selected || (onWindows && !named))
            return 'all';
        const matters = (node) => node !== undefined && node.lastInclusion > by;
        const names = new Set();
        for (const node of nodes) {
            if (node.lastInclusionBelow <= by)
                continue;
            if (node.isGlobstar || matters(node.globstar) || [...(node.wildcards?.values() ?? [])].some(matters))
                return 'all';
            for (const child of node.literals?.values() ?? [])
                if (matters(child))
                    names.add(child.segment);
        }
        return [...names].sort();
    }
    anchorOf(match) {
        return this.patterns[match.by]?.anchor ?? 'root';
    }
    /** Every path that the user named on the way to what is selected, and the selected roots themselves. */
    namedPaths() {
        return [...new Set(this.namedParts.flatMap(({ paths }) => paths))];
    }
    /** Where the search for each including pattern starts: the part before its first wildcard. */
    searchRoots() {
        return rootsOf(this.namedParts);
    }
    /** The paths that the user wrote out in full, without a wildcard. */
    outrightPaths() {
        return rootsOf(this.namedParts.filter(({ outright }) => outright));
    }
    /** As if the step had no other cache. */
    childAlone(parent, name, isDirectory) {
        if (parent.nodes.length === 0 && !parent.named)
            return parent;
        const reached = new Set();
        for (const node of parent.nodes)
            node.step(name, reached);
        const nodes = [...reached];
        let by = parent.by;
        for (const node of nodes)
            by = Math.max(by, isDirectory ? node.lastForFolder : node.lastForFile);
        return {
            by,
            selected: this.patterns[by]?.exclude === false,
            named: nodes.some((node) => node.named),
            outright: nodes.some((node) => node.outright),
            anchoring: nodes.some((node) => node.anchoring),
            linkTarget: nodes.find((node) => node.linkTarget)?.linkTarget,
            // An earlier pattern can no longer select or exclude anything below, but it may still name a path there.
            nodes: nodes.filter((node) => node.lastBelow > by || (node.named && node.lastInclusionBelow !== noPattern)),
            neighbours: nothing.neighbours,
            owner: undefined,
        };
    }
}
function rootsOf(parts) {
    return [...new Set(parts.flatMap(({ paths }) => paths.slice(-1)))];
}
function exclusionOf(folder) {
    const [root = '', ...names] = splitAbsolute(folder);
    const segments = [root, ...names.map((name) => (onWindows ? name : name.replace(/[\\*?[]/g, '\\$&')))];
    return { anchor: 'root', segments, exclude: true, directoriesOnly: false };
}

;// CONCATENATED MODULE: ./build/src/paths/walk.js





/** Restores in progress write to folders whose names start with this. They belong to no cache and no checksum. */
const stagingPrefix = '.pitlane-staging-';
const exactly = { bigint: true, throwIfNoEntry: false };
/** What is at a path, looking through a link only where the selection allows it. */
function inspect(path, follow = false) {
    try {
        return (follow ? statSync : lstatSync)(raw(path), exactly);
    }
    catch (error) {
        if (codeOf(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
/**
 * Yields all that is selected, depth first and in order of name. A folder comes before its contents. One that cannot
 * be read is left out too: restored with its mode, it would lock the next job out.
 */
function* walk_walk(selection, { onUnreadable, onOwned, narrow }) {
    const namesIn = (path, match) => {
        const wanted = selection.wanted(match);
        const list = () => (wanted === 'all' ? readNames(path).sort() : wanted);
        // Where a later pattern takes something back in, the way to it may lead through folders that are not selected.
        return narrow && match.selected && !includesBelow(match) ? narrow(path, list) : list();
    };
    const { start } = selection;
    const stack = [{ path: '', match: start, found: undefined, names: namesIn('', start), next: 0 }];
    for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
        const base = visit.names[visit.next++];
        if (base === undefined) {
            stack.pop();
            continue;
        }
        if (base.startsWith(stagingPrefix))
            continue;
        const path = childPath(visit.path, base);
        let match = selection.child(visit.match, base, true);
        if (match.owner)
            onOwned?.(match.owner);
        if (!reaches(match) && !selection.child(visit.match, base, false).selected)
            continue;
        let stats;
        let names;
        try {
            stats = inspect(path, followsLinks(match) || match.linkTarget !== undefined);
            if (stats && walk_kindOf(stats) === 'directory') {
                if (!(Number(stats.mode) & 0o100))
                    accessSync(raw(path), constants.X_OK);
                names = namesIn(path, match);
            }
        }
        catch (error) {
            onUnreadable(path, error);
            continue;
        }
        if (!stats)
            continue;
        if (!names)
            match = selection.child(visit.match, base, false);
        const found = match.selected ? { path, base, stats, match, parent: visit.found } : undefined;
        if (found)
            yield found;
        if (names)
            stack.push({ path, match, found, names, next: 0 });
    }
}
/** Quicker than the methods of `BigIntStats`, each of which makes several big integers. */
function walk_kindOf(stats) {
    const type = Number(stats.mode) & 0o170000;
    if (type === 0o100000)
        return 'file';
    if (type === 0o040000)
        return 'directory';
    return type === 0o120000 ? 'symlink' : 'other';
}

;// CONCATENATED MODULE: ./build/src/archive/time.js

const billion = 1000000000n;
/** In nanoseconds. Node for Windows passes a time through a double, which rounds it to the nearest such step. */
const windowsStep = 1600;
function time_timeFrom(nanoseconds) {
    const nanos = Number(nanoseconds % billion);
    const seconds = Number(nanoseconds / billion);
    return nanos < 0 ? { seconds: seconds - 1, nanos: nanos + 1e9 } : { seconds, nanos };
}
/** Whether `onDisk` is what restoring `recorded` gives: within a microsecond and not later, or within Windows' step. */
function isRestoredTime(onDisk, recorded) {
    const earlier = (recorded.seconds - onDisk.seconds) * 1e9 + recorded.nanos - onDisk.nanos;
    return onWindows ? Math.abs(earlier) < 2000 : earlier >= 0 && earlier < 1000;
}
/**
 * The seconds to give `utimes`. Node 20 cuts them to a microsecond, so aim at the middle of the right one. Node 24
 * sets them as they are, and the nearest double may be later than the original, which makes build tools rebuild.
 */
function settableTime({ seconds, nanos }, cutsToMicroseconds) {
    if (onWindows)
        return seconds + (nanos - (nanos % windowsStep)) / 1e9;
    if (cutsToMicroseconds)
        return seconds + (Math.floor(nanos / 1000) + (seconds < 0 ? -0.5 : 0.5)) / 1e6;
    const nearest = seconds + nanos / 1e9;
    if (seconds < 0)
        return nanos === 0 ? nearest : nearest - 5e-7;
    return Math.trunc((nearest - seconds) * 1e9) > nanos ? nearest * (1 - 2 ** -53) : nearest;
}
/** Node takes a negative number to mean now, but reads a negative string as a time before 1970. */
function utimesArgument(seconds) {
    return seconds < 0 ? String(seconds) : seconds;
}
function time_microseconds(nanoseconds) {
    return Number(nanoseconds / 1000n);
}

;// CONCATENATED MODULE: ./build/src/archive/windows-links.js
/**
 * Windows has links to files, links to folders, and junctions, whose target is absolute. An entry has only a link's
 * text. These decisions touch no disk, so that they can be tested on any system.
 */

const { basename, dirname, extname, isAbsolute: windows_links_isAbsolute, join, relative: windows_links_relative, resolve: windows_links_resolve } = external_node_path_namespaceObject.win32;
const maxHops = 63;
function isInside(folder, path) {
    return !/^\.\.(\\|$)/.test(windows_links_relative(folder, path)) && !windows_links_isAbsolute(windows_links_relative(folder, path));
}
/** The absolute path that a link at `path` leads to. */
function targetOf(text, path) {
    return windows_links_resolve(dirname(path), text);
}
/** A junction within the workspace is stored as a relative link, so that it works in a checkout at another path. */
function windows_links_textToStore(text, path, workspace) {
    const target = targetOf(text, path);
    if (!windows_links_isAbsolute(text))
        return text.replaceAll('\\', '/');
    if (!isInside(workspace, path) || !isInside(workspace, target))
        return text;
    return windows_links_relative(dirname(path), target).replaceAll('\\', '/') || '.';
}
function leadToSamePath(text, other, path) {
    return windows_links_relative(targetOf(text, path), targetOf(other, path)) === '';
}
/** The path with the first link on its way replaced by what that leads to. Nothing if it has none. */
function throughFirstLink(path, lookUp) {
    const folder = dirname(path);
    if (folder === path)
        return undefined;
    const above = throughFirstLink(folder, lookUp);
    if (above !== undefined)
        return join(above, basename(path));
    const found = lookUp(path);
    return typeof found === 'object' ? targetOf(found.link, path) : undefined;
}
/** `path` is where the link will be in the end. Of a target that is not there yet, only the name can tell. */
function kindOfTarget(text, path, lookUp) {
    let target = targetOf(text, path);
    for (let hop = 0; hop < maxHops; hop++) {
        const next = throughFirstLink(target, lookUp);
        if (next === undefined)
            break;
        target = next;
    }
    const found = lookUp(target);
    if (typeof found === 'string')
        return found;
    return extname(target) === '' ? 'dir' : 'file';
}

;// CONCATENATED MODULE: ./build/src/archive/scan.js











function whyUnreadable(error) {
    const code = errors_codeOf(error);
    if (code === 'EACCES' || code === 'EPERM')
        return 'permission denied';
    return code === 'ENOENT' ? 'removed while it was being saved' : messageOf(error);
}
function readLink(path) {
    return nameFromBytes(readlinkSync(raw(path), 'buffer'));
}
/** As a stat without big integers gives it. With them, Node gives a number of 2⁶³ or more as a negative one. */
function inodeOf({ ino }) {
    return Number(ino < 0n ? BigInt.asUintN(64, ino) : ino);
}
function sourceFrom(name, path, kind, stats, knownMode) {
    const { seconds, nanos } = timeFrom(stats.mtimeNs);
    const mode = Number(stats.mode) & recordedBits(kind);
    return {
        name,
        kind,
        mode: onWindows ? modeToStore(kind, mode, knownMode?.(name, kind)) : mode,
        seconds,
        nanos,
        size: kind === 'file' ? Number(stats.size) : 0,
        link: '',
        digest: '',
        position: 0,
        holes: 0,
        path,
        changed: microseconds(stats.ctimeNs),
        inode: inodeOf(stats),
    };
}
function describeSpecial(stats) {
    if (stats.isSocket())
        return 'a socket';
    return stats.isFIFO() ? 'a named pipe' : 'a device';
}
/** Yields what is selected as the walk finds it, so that packing can begin at once. Nothing is opened. */
function* scan(selection, omit, { limit = maxItems, narrow, onOwned, knownMode } = {}) {
    const folderNames = new WeakMap();
    const firstNames = new Map();
    let count = 0;
    const onUnreadable = (path, error) => omit({ path, reason: whyUnreadable(error) });
    for (const found of walk(selection, { onUnreadable, narrow, onOwned })) {
        const { path, stats, parent, match } = found;
        const kind = kindOf(stats);
        if (kind === 'other') {
            omit({ path, reason: describeSpecial(stats), special: true });
            continue;
        }
        if (++count > limit) {
            throw new Error(`the tree has more than ${limit} files; split it into several \`caches\`, or narrow \`path\``);
        }
        if (count === manyItems)
            collectSooner();
        const parentName = parent?.match.by === match.by ? folderNames.get(parent) : undefined;
        const name = parentName === undefined
            ? nameUnder(selection.anchorOf(match), selection.anchors, path)
            : childName(parentName, found.base);
        // A file is opened without following links, so one behind a named link goes by its real path.
        const realPath = kind === 'file' ? match.linkTarget : undefined;
        const source = sourceFrom(name, realPath ?? path, kind, stats, knownMode);
        if (kind === 'directory')
            folderNames.set(found, name);
        else if (kind === 'symlink') {
            try {
                const text = readLink(path);
                source.link = onWindows ? textToStore(text, path, selection.anchors.workspace) : text;
            }
            catch (error) {
                omit({ path, reason: whyUnreadable(error) });
                continue;
            }
        }
        else if (stats.nlink > 1n) {
            const identity = `${stats.dev}:${stats.ino}`;
            const first = firstNames.get(identity);
            if (first === undefined)
                firstNames.set(identity, name);
            else
                Object.assign(source, { kind: 'hardlink', link: first, size: 0 });
        }
        yield source;
    }
}

;// CONCATENATED MODULE: ./build/src/archive/read-piece.js





const changedMeanwhile = 'it kept changing while it was being read';
// What was a file during the scan may be a link or a pipe by now: neither follow it nor wait on it.
const read_piece_flags = external_node_fs_namespaceObject.constants.O_RDONLY | (external_node_fs_namespaceObject.constants.O_NOFOLLOW ?? 0) | (external_node_fs_namespaceObject.constants.O_NONBLOCK ?? 0);
/** Longer than a tick of the clock that Linux and Windows stamp files with. */
const tickMilliseconds = 20;
function pieceLength({ size, offset }) {
    return Math.min(size - offset, segmentBytes);
}
/** A second write within the same tick would leave ctime as it is, so let the tick of the newest write pass. */
function awaitTick(pieces) {
    const newest = pieces.reduce((most, piece) => Math.max(most, piece.changed), 0);
    const age = Date.now() - newest / 1000;
    if (Math.abs(age) >= tickMilliseconds)
        return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, tickMilliseconds - Math.max(age, 0));
}
/** Fills `buffer` from `at`. Returns why not, if the file cannot be read or is no longer the one that was scanned. */
function readPiece(piece, buffer, at) {
    const length = pieceLength(piece);
    let descriptor;
    try {
        descriptor = (0,external_node_fs_namespaceObject.openSync)(raw_names_raw(piece.path), read_piece_flags);
        for (let done = 0; done < length;) {
            const count = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, at + done, length - done, piece.offset + done);
            if (count === 0)
                return changedMeanwhile;
            done += count;
        }
        // Without big integers, for speed. A later write is a whole tick later, far more than a double's error.
        const after = (0,external_node_fs_namespaceObject.fstatSync)(descriptor);
        const same = Math.abs(after.ctimeMs * 1000 - piece.changed) < 1.5 && after.size === piece.size && after.ino === piece.inode;
        return same ? undefined : changedMeanwhile;
    }
    catch (error) {
        // These say nothing about the file, and leaving it out would store a tree with gaps.
        if (['EMFILE', 'ENFILE', 'ENOMEM'].includes(errors_codeOf(error) ?? ''))
            throw error;
        return whyUnreadable(error);
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}

;// CONCATENATED MODULE: ./build/src/archive/tar.js
/**
 * Writes GNU tar headers. They are for other tools: a restore goes by the index alone. The `tar` package's `Header`
 * would do, but it took a tenth of a save's CPU time, and it cannot write a name that is not UTF-8.
 */

const tarBlock = 512;
const field = { name: 0, mode: 100, size: 124, time: 136, checksum: 148, type: 156, link: 157, magic: 257 };
const nameRoom = 100;
const maxOctal = 8 ** 11 - 1;
const types = { file: 0x30, hardlink: 0x31, symlink: 0x32, directory: 0x35, longLink: 0x4b, longName: 0x4c };
/** Owned by user and group 0, with the checksum as the blanks that it counts as. */
const blank = Buffer.alloc(tarBlock);
blank.write('0000000\x000000000\x00', 108, 'latin1');
blank.fill(' ', field.checksum, field.type);
blank.write('ustar  ', field.magic, 'latin1');
function padded(length) {
    return Math.ceil(length / tarBlock) * tarBlock;
}
function longRecordBound(text) {
    const length = text.length * 3 <= nameRoom ? 0 : Buffer.byteLength(text);
    return length <= nameRoom ? 0 : tarBlock + padded(length + 1);
}
/** No less than what `writeHeader` will take. */
function headerBound({ name, link }) {
    return tarBlock + longRecordBound(name) + longRecordBound(link);
}
function writeOctal(buffer, at, digits, value) {
    for (let place = at + digits - 1, rest = value; place >= at; place--, rest = Math.floor(rest / 8)) {
        buffer[place] = 0x30 + (rest % 8);
    }
}
function writeField(buffer, at, text) {
    if (text.isWellFormed())
        buffer.write(text, at, nameRoom);
    else
        bytesFromName(text).copy(buffer, at, 0, nameRoom);
}
function writeBlock(buffer, at, type, member) {
    buffer.set(blank, at);
    writeField(buffer, at + field.name, member.name);
    if (member.link !== '')
        writeField(buffer, at + field.link, member.link);
    writeOctal(buffer, at + field.mode, 7, member.mode);
    if (member.size <= maxOctal)
        writeOctal(buffer, at + field.size, 11, member.size);
    else {
        buffer[at + field.size] = 0x80;
        buffer.writeBigUInt64BE(BigInt(member.size), at + field.size + 4);
    }
    writeOctal(buffer, at + field.time, 11, Math.max(0, Math.min(member.seconds, maxOctal)));
    buffer[at + field.type] = type;
    let sum = 0;
    for (let place = at; place < at + field.magic + 8; place++)
        sum += buffer[place];
    writeOctal(buffer, at + field.checksum, 6, sum);
    buffer[at + field.checksum + 6] = 0;
    return at + tarBlock;
}
function writeLongRecord(buffer, at, type, text) {
    if (longRecordBound(text) === 0)
        return at;
    const bytes = bytesFromName(text);
    const size = bytes.length + 1;
    const start = writeBlock(buffer, at, type, { name: '././@LongLink', link: '', mode: 0, seconds: 0, size });
    buffer.set(bytes, start);
    buffer.fill(0, start + bytes.length, start + padded(size));
    return start + padded(size);
}
/** Returns the offset after the header. */
function writeHeader(buffer, offset, member) {
    const afterLink = writeLongRecord(buffer, offset, types.longLink, member.link);
    return writeBlock(buffer, writeLongRecord(buffer, afterLink, types.longName, member.name), types[member.kind], member);
}

;// CONCATENATED MODULE: ./build/src/archive/pack-segment.js







function partRows(parts) {
    return toRows(parts, ({ source, offset }, texts, numbers) => {
        texts.push(source.name, source.link, source.path);
        numbers.push(kinds.indexOf(source.kind), source.mode, source.seconds, source.size, source.changed, source.inode, offset);
    });
}
function partsFrom(rows) {
    return fromRows(rows, (text, number) => ({
        name: text(),
        link: text(),
        path: text(),
        kind: item_kinds[number()],
        mode: number(),
        seconds: number(),
        size: number(),
        changed: number(),
        inode: number(),
        offset: number(),
    }));
}
let scratch;
/** One buffer for each thread: fresh memory costs a page fault for every 4 KiB. */
function scratchBuffer() {
    scratch ??= Buffer.allocUnsafeSlow(maxSegmentBytes);
    return scratch;
}
function packSegment({ rows, level, last }, codec) {
    const parts = partsFrom(rows);
    const buffer = scratchBuffer();
    const starts = [];
    const digests = [];
    const failures = new Map();
    let holes = 0;
    let at = 0;
    awaitTick(parts.filter((part) => part.kind === 'file'));
    for (const [number, part] of parts.entries()) {
        const start = part.offset === 0 ? writeHeader(buffer, at, part) : at;
        const length = pieceLength(part);
        const spans = part.size > segmentBytes;
        const failure = part.kind === 'file' ? readPiece(part, buffer, start) : undefined;
        const content = buffer.subarray(start, start + length);
        starts.push(start);
        digests.push(part.kind === 'file' && !failure ? pieceDigest(content) : '');
        if (failure) {
            failures.set(number, failure);
            if (!spans)
                continue;
            // Other segments hold the rest of this member, so it has to keep its length.
            content.fill(0);
        }
        if (spans)
            holes += denseRanges(content).reduce((rest, [from, to]) => rest - (to - from), length);
        at = start + padded(length);
        buffer.fill(0, start + length, at);
    }
    if (last) {
        buffer.fill(0, at, at + 2 * tarBlock);
        at += 2 * tarBlock;
    }
    const frame = codec.compress(buffer.subarray(0, at), level);
    return { frame, digest: sha256(frame), rawLength: at, starts, digests, failures, holes };
}
/** The digest of each piece, or the empty string where it could not be read as it was scanned. */
function hashPieces(rows) {
    const pieces = partsFrom(rows);
    const buffer = scratchBuffer();
    awaitTick(pieces);
    return pieces.map((piece) => readPiece(piece, buffer, 0) ? '' : pieceDigest(buffer.subarray(0, pieceLength(piece))));
}

;// CONCATENATED MODULE: ./build/src/archive/faults.js
/** The stored bytes cannot be used: damaged, or not what this job may restore. The message is a clause about the entry. */
class BadEntry extends Error {
    name = 'BadEntry';
}
/** The entry may well be sound, but a later release wrote it in a format that this one does not know. */
class NewerFormat extends (/* unused pure expression or super */ null && (BadEntry)) {
}
/** The entry is sound, but restoring it here would destroy something. The message is a clause about the entry. */
class Obstacle extends (/* unused pure expression or super */ null && (Error)) {
    name = 'Obstacle';
}

;// CONCATENATED MODULE: ./build/src/archive/unpack-segment.js








const wholeFile = -1;
/** Exclusive creation never follows a link, and shows up two names that the file system takes for one. */
const exclusively = external_node_fs_namespaceObject.constants.O_WRONLY | external_node_fs_namespaceObject.constants.O_CREAT | external_node_fs_namespaceObject.constants.O_EXCL;
function writeRows(writes) {
    return toRows(writes, ({ path, start, length, offset, mode, time, chmod }, texts, numbers) => {
        texts.push(path);
        numbers.push(start, length, offset, mode, time, Number(chmod));
    });
}
function writesFrom(rows) {
    return fromRows(rows, (text, number) => ({
        path: text(),
        start: number(),
        length: number(),
        offset: number(),
        mode: number(),
        time: number(),
        chmod: number() === 1,
    }));
}
/** Checks a frame and decompresses it. The frame is used up. */
function contentOf({ frame, digest, rawLength }, codec) {
    if (sha256(frame) !== digest)
        throw new BadEntry('a segment does not match its digest');
    const bytes = codec.decompress(frame, rawLength);
    release(frame);
    return bytes;
}
function withContent(frame, codec, use) {
    const bytes = contentOf(frame, codec);
    const result = use(bytes);
    release(bytes);
    return result;
}
function writeAll(descriptor, bytes, start, end, offset) {
    for (let at = start; at < end;)
        at += (0,external_node_fs_namespaceObject.writeSync)(descriptor, bytes, at, end - at, offset + at - start);
}
function unpackSegment(task, codec) {
    withContent(task, codec, (bytes) => writeFiles(writesFrom(task.rows), bytes));
}
function writeFiles(writes, bytes) {
    const now = Date.now() / 1000;
    for (const { path, start, length, offset, mode, time, chmod } of writes) {
        const descriptor = offset === wholeFile ? (0,external_node_fs_namespaceObject.openSync)(raw_names_raw(path), exclusively, mode) : (0,external_node_fs_namespaceObject.openSync)(raw_names_raw(path), 'r+');
        try {
            if (offset === wholeFile) {
                writeAll(descriptor, bytes, start, start + length, 0);
                if (chmod)
                    (0,external_node_fs_namespaceObject.fchmodSync)(descriptor, mode);
                (0,external_node_fs_namespaceObject.futimesSync)(descriptor, now, utimesArgument(time));
            }
            else {
                const piece = bytes.subarray(start, start + length);
                for (const [from, to] of denseRanges(piece))
                    writeAll(descriptor, piece, from, to, offset + from);
            }
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
}
/** Verifies a segment without writing anything, and gives the digest of each range. */
function checkSegment(task, codec) {
    return withContent(task, codec, (bytes) => task.ranges.map(({ start, length }) => pieceDigest(bytes.subarray(start, start + length))));
}

;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./build/src/archive/zstd.js




const frameMagic = 0xfd2fb528;
const blockBytes = 128 * 1024;
/** The most that a frame of `length` bytes can take. */
function frameBound(length) {
    return length + Math.ceil(length / 128) + 1024;
}
/**
 * The window spans a whole segment, which finds the copies that dependency trees are full of. The quick levels spend
 * some of that gain on speed: level 3 skips the shortest matches, and level 1 gets a table to suit the window.
 */
function parametersFor(level) {
    const { ZSTD_c_compressionLevel, ZSTD_c_windowLog, ZSTD_c_minMatch, ZSTD_c_hashLog } = external_node_zlib_namespaceObject.constants;
    return {
        [ZSTD_c_compressionLevel]: level,
        [ZSTD_c_windowLog]: 23,
        ...(level === 3 && { [ZSTD_c_minMatch]: 6 }),
        ...(level <= 2 && { [ZSTD_c_hashLog]: 16 }),
    };
}
const zstd_native = {
    // With room for all the output in one chunk, zstd works in place and Node joins no buffers.
    compress(bytes, level) {
        const options = { chunkSize: frameBound(bytes.length), pledgedSrcSize: bytes.length, params: parametersFor(level) };
        const roomy = external_node_zlib_namespaceObject.zstdCompressSync(bytes, options);
        if (roomy.length > bytes.length / 2)
            return roomy;
        const frame = new Uint8Array(roomy);
        release(roomy);
        return frame;
    },
    decompress: (frame, length) => external_node_zlib_namespaceObject.zstdDecompressSync(frame, { chunkSize: length + 64, maxOutputLength: length + 1 }),
};
async function webAssembly() {
    const zstd = await __nccwpck_require__.e(/* import() */ 115).then(__nccwpck_require__.t.bind(__nccwpck_require__, 115, 19));
    await zstd.init();
    return { compress: zstd.compress, decompress: (frame) => zstd.decompress(frame) };
}
/** Makes and reads single zstd frames that state their content's size. */
class Codec {
    static loaded;
    engine;
    constructor(engine) {
        this.engine = engine;
    }
    static load() {
        const hasNative = typeof external_node_zlib_namespaceObject.zstdCompressSync === 'function';
        Codec.loaded ??= (hasNative ? Promise.resolve(zstd_native) : webAssembly()).then((engine) => new Codec(engine));
        return Codec.loaded;
    }
    compress(bytes, level) {
        if (level === 'none')
            return storedFrame(bytes);
        return this.engine.compress(bytes, level > 1 && this.resistsCompression(bytes, level) ? 1 : level);
    }
    /** The length is checked before, to bound memory, and after, because Node 24.19 accepts a frame that is cut short. */
    decompress(frame, length) {
        if (statedLength(frame) !== length)
            throw new BadEntry('a frame does not state the length that the index gives');
        let bytes;
        try {
            bytes = this.engine.decompress(frame, length);
        }
        catch (error) {
            throw new BadEntry(`a frame does not decompress (${messageOf(error)})`);
        }
        if (bytes.length !== length)
            throw new BadEntry('a frame is not as long as it states');
        return bytes;
    }
    /**
     * Whoever asks for a high level wants every byte, and only what does not shrink at all is spared. At the quick levels,
     * so is what shrinks little, such as machine code: it takes the most time, and level 1 leaves it about 7% larger.
     */
    resistsCompression(bytes, level) {
        const spots = 16;
        const spotBytes = 4096;
        if (bytes.length < 16 * spots * spotBytes)
            return false;
        const stride = Math.floor(bytes.length / spots);
        const sample = Buffer.concat(Array.from({ length: spots }, (_, at) => bytes.subarray(at * stride + 1024, at * stride + 1024 + spotBytes)));
        return this.engine.compress(sample, 1).length > sample.length * (level > 3 || this.engine !== zstd_native ? 0.98 : 0.3);
    }
}
/** A frame of raw blocks. Neither library can be told not to compress at all. */
function storedFrame(bytes) {
    const blocks = Math.max(1, Math.ceil(bytes.length / blockBytes));
    const frame = Buffer.allocUnsafeSlow(9 + 3 * blocks + bytes.length);
    frame.writeUInt32LE(frameMagic, 0);
    frame[4] = 0b1010_0000; // A four-byte content size, which is also the window.
    let at = frame.writeUInt32LE(bytes.length, 5);
    for (let block = 0; block < blocks; block++) {
        const content = bytes.subarray(block * blockBytes, (block + 1) * blockBytes);
        at = frame.writeUIntLE((content.length << 3) | (block === blocks - 1 ? 1 : 0), at, 3);
        frame.set(content, at);
        at += content.length;
    }
    return frame;
}
/** The content size in a frame's header (RFC 8878, 3.1.1.1), if it has one and needs no dictionary. */
function statedLength(frame) {
    const header = Buffer.alloc(14);
    header.set(frame.subarray(0, header.length));
    const descriptor = header.readUInt8(4);
    if (header.readUInt32LE(0) !== frameMagic || (descriptor & 0b11) !== 0)
        return undefined;
    const singleSegment = (descriptor & 0b10_0000) !== 0;
    const at = singleSegment ? 5 : 6;
    switch (descriptor >> 6) {
        case 0:
            return singleSegment ? header.readUInt8(at) : undefined;
        case 1:
            return header.readUInt16LE(at) + 256;
        case 2:
            return header.readUInt32LE(at);
        default:
            return Number(header.readBigUInt64LE(at));
    }
}

;// CONCATENATED MODULE: ./build/src/archive/tasks.js




/** What a thread can be asked to do. Each runs to its end with synchronous calls. */
const tasks = { pack: packSegment, hash: hashPieces, unpack: unpackSegment, check: checkSegment, stat: checkClaims };
async function runTask({ name, input }) {
    return tasks[name](input, await Codec.load());
}
/** Frames move between threads without a copy, unless they sit in the pool that Node shares among small buffers. */
function transferable(message) {
    const memory = message?.frame?.buffer;
    return memory instanceof ArrayBuffer && memory.byteLength > Buffer.poolSize ? [memory] : [];
}

;// CONCATENATED MODULE: ./build/src/archive/worker.js



// Replies must leave in the order of the requests, and the first ones wait for the codec to load.
let previous = Promise.resolve();
external_node_worker_threads_namespaceObject.parentPort?.on('message', (request) => {
    previous = previous.then(async () => {
        try {
            const output = await runTask(request);
            external_node_worker_threads_namespaceObject.parentPort?.postMessage({ output }, transferable(output));
        }
        catch (cause) {
            const error = { name: cause.name, message: messageOf(cause), code: errors_codeOf(cause) };
            external_node_worker_threads_namespaceObject.parentPort?.postMessage({ error });
        }
    });
});

