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
;// CONCATENATED MODULE: ./build/src/base/errors.js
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
/** Gives what `read` gives, or nothing if the file system refuses, as for a path that is missing or unreadable. */
function errors_unlessFsError(read) {
    try {
        return read();
    }
    catch (error) {
        if (errors_codeOf(error) === undefined)
            throw error;
        return undefined;
    }
}
/** Runs a call whose failure does no harm, such as setting the time of another user's folder. Says if it worked. */
function ignoreFsError(action) {
    const worked = errors_unlessFsError(() => {
        action();
        return true;
    });
    return worked ?? false;
}

;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./build/src/base/memory.js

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
        closedPort = new external_node_worker_threads_namespaceObject.MessageChannel().port1;
        closedPort.close();
    }
    closedPort.postMessage(null, [buffer]);
}
/** From this many files and folders on, V8's usual settings cost a tree much memory. */
const memory_largeTreeItems = 1000;
/** From this many on, the list of them takes up most of the heap. */
const memory_hugeTreeItems = 200_000;
let ownsProcess = false;
/** A front calls this. A program that uses the library keeps its own settings, except for a huge tree. */
function allowHeapTuning() {
    ownsProcess = true;
}
/**
 * Sets up V8's collector for a tree of this many items, for the rest of the process. It is not done at the start,
 * because any change of V8's flags makes Node compile its own modules anew.
 */
function memory_tuneHeapFor(items) {
    // Nearly all that a tree allocates stays alive, so V8 would grow its young generation to 130 MB, and gain nothing.
    // Its helper threads would only take cores from ours.
    if (ownsProcess && items >= memory_largeTreeItems)
        setV8Flags('--semi-space-growth-factor=1 --no-parallel-scavenge');
    // V8 lets a heap grow to four times what is live before it collects.
    if (items >= memory_hugeTreeItems)
        setV8Flags('--heap-growing-percent=20');
}
const garbageBytes = (/* unused pure expression or super */ null && (2 * 1024 * 1024));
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
function memory_compact(value) {
    return (value | 0) === value ? value | 0 : value;
}

;// CONCATENATED MODULE: ./build/src/archive/format/errors.js
/** The entry is damaged, or is not what this job may restore. The message is a clause about the entry. */
class BadEntry extends Error {
    name = 'BadEntry';
}
/** The entry may well be sound, but a later release wrote it in a format that this one does not know. */
class NewerFormat extends (/* unused pure expression or super */ null && (BadEntry)) {
}
/** The entry is sound, but restoring it here would destroy something. The message is a clause about the entry. */
class RestoreConflict extends (/* unused pure expression or super */ null && (Error)) {
    name = 'RestoreConflict';
}
/** What can be wrong with a frame. The kernel and TypeScript report it in the same words. */
const frameFaults = {
    wrongDigest: () => new BadEntry('a segment does not match its digest'),
    wrongLength: () => new BadEntry('a frame does not state the length that the index gives'),
    undecodable: (why) => new BadEntry(`a frame does not decompress (${why})`),
};

;// CONCATENATED MODULE: ./build/src/archive/format/zstd.js




const frameMagic = 0xfd2fb528;
const blockBytes = 128 * 1024;
const incompressibleRatio = 0.98;
/** The most that a frame of `length` bytes can take. */
function frameBound(length) {
    return length + Math.ceil(length / 128) + 1024;
}
/**
 * The window spans a whole segment, which finds the copies that dependency trees are full of. The quick levels spend
 * some of that gain on speed: level 3 skips the shortest matches, and level 1 gets a table to suit the window.
 */
function parametersFor(level) {
    return { level, windowLog: 23, hashLog: level <= 2 ? 16 : 0, minMatch: level === 3 ? 6 : 0 };
}
/**
 * Level 1 will do for a segment if a sample of it keeps more than this share of its size. Above level 3, that holds
 * only for data that does not shrink. At lower levels it also holds for the likes of machine code: slow to compress,
 * and 7% larger at level 1.
 */
function resistantRatio(level) {
    return level > 3 ? incompressibleRatio : 0.3;
}
/** Roughly what a thread needs for zstd's tables. */
function compressorBytes(level) {
    if (level === 'none' || level < 6)
        return 4e6;
    return level < 10 ? 24e6 : 90e6;
}
function zlibParameters({ level, windowLog, hashLog, minMatch }) {
    const { ZSTD_c_compressionLevel, ZSTD_c_windowLog, ZSTD_c_minMatch, ZSTD_c_hashLog } = external_node_zlib_namespaceObject.constants;
    return {
        [ZSTD_c_compressionLevel]: level,
        [ZSTD_c_windowLog]: windowLog,
        [ZSTD_c_hashLog]: hashLog,
        [ZSTD_c_minMatch]: minMatch,
    };
}
const builtIn = {
    // With room for all the output in one chunk, zstd works in place and Node joins no buffers.
    compress(bytes, level) {
        const params = zlibParameters(parametersFor(level));
        const options = { chunkSize: frameBound(bytes.length), pledgedSrcSize: bytes.length, params };
        const output = external_node_zlib_namespaceObject.zstdCompressSync(bytes, options);
        if (output.length > bytes.length / 2)
            return output;
        const frame = new Uint8Array(output);
        freeBuffer(output);
        return frame;
    },
    decompress: (frame, length) => external_node_zlib_namespaceObject.zstdDecompressSync(frame, { chunkSize: length + 64, maxOutputLength: length + 1 }),
};
/** V8 reserves 10 GB of addresses for a module's memory. If it cannot, the library's `init` never returns. */
function requireWebAssemblyMemory() {
    try {
        new WebAssembly.Memory({ initial: 1 });
    }
    catch {
        throw new Error(`Node ${process.versions.node} has too little address space for zstd. Raise ulimit -v, or use Node 22.15 or later`);
    }
}
async function webAssembly() {
    requireWebAssemblyMemory();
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
        const hasBuiltIn = typeof external_node_zlib_namespaceObject.zstdCompressSync === 'function';
        Codec.loaded ??= (hasBuiltIn ? Promise.resolve(builtIn) : webAssembly()).then((engine) => new Codec(engine));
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
            throw frameFaults.wrongLength();
        let bytes;
        try {
            bytes = this.engine.decompress(frame, length);
        }
        catch (error) {
            throw frameFaults.undecodable(messageOf(error));
        }
        if (bytes.length !== length)
            throw new BadEntry('a frame is not as long as it states');
        return bytes;
    }
    resistsCompression(bytes, level) {
        const count = 16;
        const size = 4096;
        if (bytes.length < 16 * count * size)
            return false;
        const stride = Math.floor(bytes.length / count);
        const sample = Buffer.concat(Array.from({ length: count }, (_, at) => bytes.subarray(at * stride + 1024, at * stride + 1024 + size)));
        const ratio = this.engine === builtIn ? resistantRatio(level) : incompressibleRatio;
        return this.engine.compress(sample, 1).length > sample.length * ratio;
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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./build/src/base/raw-names.js
/**
 * Linux names are bytes, not always UTF-8. Such a name is held as a string in which each byte above 0x7f is a lone
 * surrogate, U+DC80 to U+DCFF: no valid name contains one, so the mapping loses nothing.
 */



const raw_names_onWindows = process.platform === 'win32';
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
function raw_names_bytesFromName(name) {
    if (name.isWellFormed())
        return Buffer.from(name);
    const parts = name.split(escapedByte);
    return Buffer.concat(parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) & 0xff) : Buffer.from(part))));
}
/** What to hand to `node:fs` for a path that may hold such a name. */
function raw_names_fsPath(path) {
    return raw_names_onWindows || path.isWellFormed() ? path : raw_names_bytesFromName(path);
}
function raw_names_readNames(directory) {
    const names = readdirSync(raw_names_fsPath(directory));
    if (!names.some((name) => name.includes('\ufffd')))
        return names;
    return readdirSync(raw_names_fsPath(directory), 'buffer').map(raw_names_nameFromBytes);
}
function realPathOf(path) {
    return raw_names_nameFromBytes(realpathSync.native(raw_names_fsPath(path), 'buffer'));
}
function realPathIfAny(path) {
    return unlessFsError(() => realPathOf(path));
}

;// CONCATENATED MODULE: ./build/src/paths/stat.js



const statOptions = { bigint: true, throwIfNoEntry: false };
function stat_statIfExists(path, follow = false) {
    try {
        return (follow ? external_node_fs_namespaceObject.statSync : external_node_fs_namespaceObject.lstatSync)(raw_names_fsPath(path), statOptions);
    }
    catch (error) {
        if (errors_codeOf(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
/** Quicker than the methods of `BigIntStats`, each of which makes several big integers. */
function stat_kindOf({ mode }) {
    const type = Number(mode) & 0o170000;
    if (type === 0o100000)
        return 'file';
    if (type === 0o040000)
        return 'directory';
    return type === 0o120000 ? 'symlink' : 'other';
}

;// CONCATENATED MODULE: ./build/src/archive/format/time.js

const billion = 1000000000n;
/** In nanoseconds. Node for Windows passes a time through a double, which rounds it to the nearest such step. */
const windowsStep = 1600;
function timeFrom(nanoseconds) {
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
    if (raw_names_onWindows)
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
function microseconds(nanoseconds) {
    return Number(nanoseconds / 1000n);
}

;// CONCATENATED MODULE: ./build/src/archive/pack/path-stats.js

/** The inode as a plain stat reports it. With big integers, Node reports a number of 2⁶³ or more as negative. */
function inodeOf({ ino }) {
    return Number(ino < 0n ? BigInt.asUintN(64, ino) : ino);
}
function path_stats_pathStatsOf(stats) {
    const { seconds, nanos } = timeFrom(stats.mtimeNs);
    return {
        mode: Number(stats.mode),
        size: Number(stats.size),
        seconds,
        nanos,
        changed: microseconds(stats.ctimeNs),
        inode: inodeOf(stats),
        sharedInode: stats.nlink > 1n ? `${stats.dev}:${stats.ino}` : undefined,
    };
}

;// CONCATENATED MODULE: ./build/src/archive/pack/examine.js
/** A task for a thread: it examines many paths, and follows no link. */




/** The layout of the kernel's `stat_result`. A mode of zero means that the path could not be examined. */
const examine_statResult = {
    mode: 0,
    size: 1,
    seconds: 2,
    nanos: 3,
    changed: 4,
    inode: 5,
    links: 6,
    device: 7,
    width: 8,
};
function examinePaths({ paths, count }) {
    const results = new Float64Array(count * examine_statResult.width);
    for (const [index, path] of paths.split('\0', count).entries()) {
        const stats = errors_unlessFsError(() => stat_statIfExists(path));
        if (!stats)
            continue;
        const { mode, size, seconds, nanos, changed, inode } = path_stats_pathStatsOf(stats);
        const row = [mode, size, seconds, nanos, changed, inode, Number(stats.nlink), Number(stats.dev)];
        results.set(row, index * examine_statResult.width);
    }
    return results;
}
/** Gives nothing for a path that could not be examined. */
function examine_statsAt(results, index) {
    const row = index * examine_statResult.width;
    const mode = compact(results[row + examine_statResult.mode]);
    if (mode === 0)
        return undefined;
    const inode = compact(results[row + examine_statResult.inode]);
    const isShared = results[row + examine_statResult.links] > 1;
    return {
        mode,
        size: compact(results[row + examine_statResult.size]),
        seconds: compact(results[row + examine_statResult.seconds]),
        nanos: compact(results[row + examine_statResult.nanos]),
        changed: results[row + examine_statResult.changed],
        inode,
        sharedInode: isShared ? `${results[row + examine_statResult.device]}:${inode}` : undefined,
    };
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./build/src/archive/format/digest.js

/** Half of a SHA-256 keeps the index small. It is enough, because the segments' digests guard the bytes in transit. */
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

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./build/src/archive/format/item.js

const item_itemKinds = ['file', 'directory', 'symlink', 'hardlink'];
/** The mode bits that an entry keeps: the permissions, and a folder's sticky bit. */
function item_recordedBits(kind) {
    return kind === 'directory' ? 0o1777 : 0o777;
}
/** The position of a file whose bytes are those of the base's file of the same name. */
const inBase = (/* unused pure expression or super */ null && (-1));
const hasOwnBytes = (item) => item.kind === 'file' && item.position !== inBase;
const isPatched = (item) => item.extents !== undefined;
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
function item_pathOf(name, { workspace, home }) {
    // The usual case avoids `resolve`, which would take longer than the `lstat` that follows.
    if (external_node_path_namespaceObject.sep === '/' && workspace !== '/' && !'~/.'.includes(name.charAt(0)))
        return `${workspace}/${name}`;
    if (name === '~' || name.startsWith('~/'))
        return (0,external_node_path_namespaceObject.resolve)(home, name.slice(2));
    return (0,external_node_path_namespaceObject.resolve)(workspace, external_node_path_namespaceObject.sep !== '/' && /^\/[a-z]:/i.test(name) ? name.slice(1) : name);
}
/** What the names in a folder start with. That does not hold for a `~` in the workspace, whose name is `./~`. */
function item_childPrefix(folder) {
    if (folder === '.')
        return '';
    return folder.endsWith('/') ? folder : `${folder}/`;
}
/** Finds the folder that a name lies in. Neighbours mostly share one, and testing for that is cheaper than a lookup. */
class FoldersByName {
    folders = new Map();
    lastName = '\0';
    last;
    set(name, folder) {
        this.folders.set(name, folder);
        this.lastName = name;
        this.last = folder;
    }
    get(name) {
        return this.folders.get(name);
    }
    /** The folder whose name is the first `length` characters of `name`. */
    above(name, length) {
        const folderName = name.slice(0, length);
        if (folderName !== this.lastName) {
            this.lastName = folderName;
            this.last = this.folders.get(folderName);
        }
        return this.last;
    }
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

;// CONCATENATED MODULE: ./build/src/archive/format/limits.js
/** A segment closes at about this many bytes of tar. A larger file is cut into pieces of exactly this size. */
const segmentBytes = 8 * 1024 * 1024;
const segmentItems = 2000;
/** A reader accepts a full segment plus the headers of the item that filled it. */
const maxSegmentBytes = segmentBytes + 256 * 1024;
const limits_maxItems = 5_000_000;
/** For all patched files of an entry together. */
const maxExtents = 200_000;
const maxNameBytes = (/* unused pure expression or super */ null && (32 * 1024));
const maxIndexBytes = (/* unused pure expression or super */ null && (1024 * 1024 * 1024));
/** A smaller file is always stored whole. */
const minPatchedBytes = (/* unused pure expression or super */ null && (1024 * 1024));
/** An index is padded to this size, so that a small entry cannot make a reader allocate much memory. */
function minIndexFrameBytes(length) {
    return Math.ceil((length - 1024 * 1024) / 32);
}
/** A run of zeros is left as a hole when it fills a whole block of this size in a file of several pieces. */
const holeBytes = 64 * 1024;

;// CONCATENATED MODULE: ./build/src/archive/format/tar.js
/**
 * Writes GNU tar headers for other tools to read: a restore uses the index alone. The `tar` package's `Header` writes
 * POSIX headers, took a tenth of a save's CPU time, and cannot write a name that is not UTF-8.
 */

const tarBlock = 512;
const field = { name: 0, mode: 100, size: 124, time: 136, checksum: 148, type: 156, link: 157, magic: 257 };
const nameFieldBytes = 100;
const maxOctal = 8 ** 11 - 1;
const types = { file: 0x30, hardlink: 0x31, symlink: 0x32, directory: 0x35, longLink: 0x4b, longName: 0x4c };
/** The template of a header: user and group 0, and spaces in the checksum field, which is how tar sums it. */
const blank = Buffer.alloc(tarBlock);
blank.write('0000000\x000000000\x00', 108, 'latin1');
blank.fill(' ', field.checksum, field.type);
blank.write('ustar  ', field.magic, 'latin1');
function padded(length) {
    return Math.ceil(length / tarBlock) * tarBlock;
}
function longRecordBound(text) {
    const length = text.length * 3 <= nameFieldBytes ? 0 : Buffer.byteLength(text);
    return length <= nameFieldBytes ? 0 : tarBlock + padded(length + 1);
}
/** An upper bound on the bytes that `writeHeader` writes. */
function headerBound({ name, link }) {
    return tarBlock + longRecordBound(name) + longRecordBound(link);
}
function writeOctal(buffer, at, digits, value) {
    for (let position = at + digits - 1, rest = value; position >= at; position--, rest = Math.floor(rest / 8)) {
        buffer[position] = 0x30 + (rest % 8);
    }
}
function writeField(buffer, at, text) {
    if (text.isWellFormed())
        buffer.write(text, at, nameFieldBytes);
    else
        raw_names_bytesFromName(text).copy(buffer, at, 0, nameFieldBytes);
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
    for (let position = at; position < at + field.magic + 8; position++)
        sum += buffer[position];
    writeOctal(buffer, at + field.checksum, 6, sum);
    buffer[at + field.checksum + 6] = 0;
    return at + tarBlock;
}
function writeLongRecord(buffer, at, type, text) {
    if (longRecordBound(text) === 0)
        return at;
    const bytes = raw_names_bytesFromName(text);
    const size = bytes.length + 1;
    const start = writeBlock(buffer, at, type, { name: '././@LongLink', link: '', mode: 0, seconds: 0, size });
    buffer.set(bytes, start);
    buffer.fill(0, start + bytes.length, start + padded(size));
    return start + padded(size);
}
/** Returns the offset after the header. */
function writeHeader(buffer, offset, member) {
    const afterLink = writeLongRecord(buffer, offset, types.longLink, member.link);
    const afterName = writeLongRecord(buffer, afterLink, types.longName, member.name);
    return writeBlock(buffer, afterName, types[member.kind], member);
}

;// CONCATENATED MODULE: ./build/src/base/lists.js
/** Cuts a list into parts of at most `size` elements. */
function batchesOf(list, size) {
    const batches = [];
    for (let start = 0; start < list.length; start += size)
        batches.push(list.slice(start, start + size));
    return batches;
}
/** Like `Map.groupBy`, which Node 20 lacks. */
function groupBy(list, keyOf) {
    const groups = new Map();
    for (const element of list) {
        const key = keyOf(element);
        const group = groups.get(key);
        if (group)
            group.push(element);
        else
            groups.set(key, [element]);
    }
    return groups;
}

;// CONCATENATED MODULE: ./build/src/archive/workers/rows.js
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

;// CONCATENATED MODULE: ./build/src/archive/unpack/unpack-segment.js
/** The part of a restore that runs on a thread: it checks and decompresses a segment, and writes its files. */









const wholeFile = -1;
/** Exclusive creation never follows a link, and fails on two names that the file system treats as the same. */
const createFlags = external_node_fs_namespaceObject.constants.O_WRONLY | external_node_fs_namespaceObject.constants.O_CREAT | external_node_fs_namespaceObject.constants.O_EXCL;
/** The kernel knows a row as `write_row`. */
function writeRows(writes) {
    return toRows(writes, ({ path, start, length, offset, mode, seconds, nanos, chmod }, texts, numbers) => {
        texts.push(path);
        numbers.push(start, length, offset, mode, seconds, nanos, Number(chmod));
    });
}
function writesFrom(rows) {
    return fromRows(rows, (text, number) => ({
        path: text(),
        start: number(),
        length: number(),
        offset: number(),
        mode: number(),
        seconds: number(),
        nanos: number(),
        chmod: number() === 1,
    }));
}
/** Checks a frame against its digest and decompresses it. The frame's memory is freed. */
function decodeSegment({ frame, digest, rawLength }, codec) {
    if (sha256(frame) !== digest)
        throw frameFaults.wrongDigest();
    const bytes = codec.decompress(frame, rawLength);
    freeBuffer(frame);
    return bytes;
}
function writeAll(descriptor, bytes, start, end, offset) {
    for (let at = start; at < end;)
        at += (0,external_node_fs_namespaceObject.writeSync)(descriptor, bytes, at, end - at, offset + at - start);
}
function unpackSegment(task, codec) {
    const bytes = decodeSegment(task, codec);
    writeFiles(writesFrom(task.rows), bytes, task.truncatesTimes);
    freeBuffer(bytes);
}
function writeFiles(writes, bytes, truncatesTimes) {
    // Linux notes a file's first read only if its access time is no later than its ctime, which trimming relies on.
    const accessed = Date.now() / 1000 - 1;
    for (const write of writes.filter(({ offset }) => offset === wholeFile)) {
        const { path, start, length, mode, chmod } = write;
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(raw_names_fsPath(path), createFlags, mode);
        try {
            writeAll(descriptor, bytes, start, start + length, 0);
            if (chmod)
                (0,external_node_fs_namespaceObject.fchmodSync)(descriptor, mode);
            (0,external_node_fs_namespaceObject.futimesSync)(descriptor, accessed, utimesArgument(settableTime(write, truncatesTimes)));
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    const ranges = writes.filter(({ offset }) => offset !== wholeFile);
    for (const [path, ofFile] of groupBy(ranges, (range) => range.path))
        writeRanges(path, ofFile, bytes);
}
/** The file is opened once, as a patch may have thousands of ranges in one segment. */
function writeRanges(path, ranges, bytes) {
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(raw_names_fsPath(path), 'r+');
    try {
        for (const { start, length, offset } of ranges) {
            const range = bytes.subarray(start, start + length);
            for (const [from, to] of denseRanges(range))
                writeAll(descriptor, range, from, to, offset + from);
        }
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}
/** Verifies a segment without writing anything, and gives the digest of each range. */
function checkSegment(task, codec) {
    const bytes = decodeSegment(task, codec);
    const digests = task.ranges.map(({ start, length }) => pieceDigest(bytes.subarray(start, start + length)));
    freeBuffer(bytes);
    return digests;
}
const zeros = Buffer.alloc(holeBytes);
/** The ranges of a piece that are not all zeros. The bytes are compared, because file systems misreport holes. */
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

;// CONCATENATED MODULE: ./build/src/archive/unpack/windows-links.js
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
function resolveLink(text, path) {
    return windows_links_resolve(dirname(path), text);
}
/** A junction within the workspace is stored as a relative link, so that it works in a checkout at another path. */
function windows_links_textToStore(text, path, workspace) {
    const target = resolveLink(text, path);
    if (!windows_links_isAbsolute(text))
        return text.replaceAll('\\', '/');
    if (!isInside(workspace, path) || !isInside(workspace, target))
        return text;
    return windows_links_relative(dirname(path), target).replaceAll('\\', '/') || '.';
}
function leadToSamePath(text, other, path) {
    return windows_links_relative(resolveLink(text, path), resolveLink(other, path)) === '';
}
/** Replaces the first link in the path with what it leads to. Returns nothing if the path has no link. */
function throughFirstLink(path, lookUp) {
    const folder = dirname(path);
    if (folder === path)
        return undefined;
    const above = throughFirstLink(folder, lookUp);
    if (above !== undefined)
        return join(above, basename(path));
    const found = lookUp(path);
    return typeof found === 'object' ? resolveLink(found.link, path) : undefined;
}
/** `path` is where the link will end up. If it leads to nothing yet, the kind is guessed from the name. */
function kindOfLink(text, path, lookUp) {
    let target = resolveLink(text, path);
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

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./build/src/paths/leftovers.js
/** Temporary files are named after their process, so that a later process can tell which ones a kill left behind. */




/** A process on another machine or in another container cannot be checked, so its files expire by age. */
const abandonedAfter = (/* unused pure expression or super */ null && (60 * 60 * 1000));
const inUse = new Set();
/** Identifies a space of process ids. Containers on the host's network share its host name, but not its ids. */
function machineId() {
    let container = '';
    try {
        container = readlinkSync('/proc/self/ns/pid');
    }
    catch {
        // Only Linux has namespaces for process ids.
    }
    return hash('sha256', hostname() + container).slice(0, 8);
}
/** A new name, which counts as in use until it is released or this process ends. */
function reserveName() {
    const name = `${machineId()}-${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
    inUse.add(name);
    return name;
}
function releaseName(name) {
    inUse.delete(name);
}
/** `modified` is when the file or folder of that name last changed, in milliseconds. */
function isAbandoned(name, modified) {
    if (inUse.has(name))
        return false;
    if (Date.now() - modified > abandonedAfter)
        return true;
    const [owner, id = ''] = name.split('-');
    if (owner !== machineId() || !/^[1-9]\d*$/.test(id))
        return false;
    // A container starts with the same process ids every time.
    if (Number(id) === process.pid)
        return true;
    try {
        process.kill(Number(id), 0);
        return false;
    }
    catch (error) {
        return codeOf(error) === 'ESRCH';
    }
}
/** Restores in progress write to folders whose names start with this. They belong to no cache and no checksum. */
const leftovers_stagingPrefix = '.pitlane-staging-';

;// CONCATENATED MODULE: ./build/src/paths/spelling.js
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




const maxPatternLength = 4096;
function patterns_isWildcard(segment) {
    return /[*?]|\[.+\]/s.test(onWindows ? segment : segment.replace(/\\./gs, '_'));
}
/** The name that a segment without wildcards stands for. */
function patterns_literalOf(segment) {
    return onWindows ? segment : segment.replace(/\\(.)/gs, '$1');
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
    const segments = text.split(onWindows ? /[\\/]/ : '/');
    if (segments[0] === '~')
        return ['home', segments.slice(1)];
    if (!isAbsolute(text))
        return ['workspace', segments];
    // `${{ github.workspace }}/out` means `out`. An anchor at `/`, such as a container's home, must not take every path.
    const path = onWindows ? plainWindowsPath(text) : resolve(text);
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
 * Tests a name against one segment of a pattern. Each run between two stars is matched at the first place where it
 * fits, which is always right. A single regular expression would backtrack for years on `*a*a*a*a*a*a*a*b`.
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




/** A pattern is identified by its position in the list. This value means no pattern. */
const pattern_tree_noPattern = -1;
class pattern_tree_PatternNode {
    /** The name, the wildcard or the `**` that leads here. */
    segment;
    isGlobstar;
    /** Tests a name against the segment, if that is a wildcard. */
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
    namedInFull = false;
    /** This is an anchor, or a folder above one. */
    anchorOrAbove = false;
    /** The real path, where the user named a link in full and it stands for what it leads to. */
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
        // `**` either matches this name or stands for no folder at all.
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
    const ownParts = segments.filter((segment) => segment !== '..');
    const dotDots = segments.slice(0, segments.length - ownParts.length);
    const anchorParts = anchor === 'root' ? ownParts.splice(0, 1) : splitAbsolute(resolve(anchors[anchor], ...dotDots));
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
    for (const name of anchorParts) {
        descend(node.literalChild(name), true);
        node.anchorOrAbove ||= !exclude;
        path = childPath(path, name);
    }
    const paths = [path];
    let named = true;
    for (const segment of ownParts) {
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
    const isNamedInFull = named && ownParts.length > 0 && !exclude;
    node.namedInFull ||= isNamedInFull;
    return { paths, fullyNamedNode: isNamedInFull ? node : undefined };
}

;// CONCATENATED MODULE: ./build/src/paths/selection.js




const noMatch = {
    lastPattern: pattern_tree_noPattern,
    selected: false,
    named: false,
    namedInFull: false,
    anchorOrAbove: false,
    linkTarget: undefined,
    nodes: [],
    neighbours: [],
    owner: undefined,
};
/** The match of a folder that no pattern mentions, but that lies above the target of a link that the user named. */
const ancestorMatch = { ...noMatch, named: true, anchorOrAbove: true };
/**
 * Whether a link at this path is followed, because it only leads to something else that the user named. A selected link
 * could have come from an entry, so it is treated as a link unless it is among the selection's `links`.
 */
function selection_followsLinks(match) {
    return match.anchorOrAbove || (match.named && !match.selected);
}
/** Whether a later pattern than the one that decides this path can select something below it. */
function selection_includesBelow({ lastPattern, nodes }) {
    return nodes.some((node) => node.lastInclusionBelow > lastPattern);
}
/** Whether the path, or anything below it, can be selected. */
function selection_selectsAtOrBelow(match) {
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
    /** Paths that a save leaves out, with all below them, although the patterns select them. */
    trimmed = new Set();
    namedParts = [];
    constructor(given, anchors, options = {}) {
        const { excludedFolders = [], links = new Map() } = options;
        const root = new PatternNode('');
        const patterns = [...given];
        this.patterns = patterns;
        this.anchors = { workspace: resolve(anchors.workspace), home: resolve(anchors.home) };
        this.links = links;
        this.start = { ...ancestorMatch, nodes: [root] };
        for (const [position, pattern] of given.entries()) {
            const part = addPattern(root, pattern, position, this.anchors);
            if (!pattern.exclude)
                this.namedParts.push(part);
            if (part.fullyNamedNode)
                part.fullyNamedNode.linkTarget = links.get(part.paths.at(-1) ?? '');
        }
        for (const folder of excludedFolders) {
            const match = this.at(folder, true);
            if (match.named || !selection_selectsAtOrBelow(match))
                continue;
            const exclusion = exclusionOf(folder);
            addPattern(root, exclusion, patterns.length, this.anchors);
            patterns.push(exclusion);
        }
    }
    /** Makes this selection leave out the paths of any of `others` that starts inside a folder which this one selects. */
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
            const startsInside = match.selected && parent.selected && own.selected && !own.namedInFull;
            if (startsInside)
                return { ...noMatch, owner: selection };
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
    namesToVisit({ selected, named, lastPattern, nodes }) {
        // Below a wildcard, a name is saved as the disk spells it, which on Windows need not be as the pattern does.
        if (selected || (onWindows && !named))
            return 'all';
        const matters = (node) => node !== undefined && node.lastInclusion > lastPattern;
        const names = new Set();
        for (const node of nodes) {
            if (node.lastInclusionBelow <= lastPattern)
                continue;
            if (node.isGlobstar || matters(node.globstar))
                return 'all';
            if ([...(node.wildcards?.values() ?? [])].some(matters))
                return 'all';
            for (const child of node.literals?.values() ?? [])
                if (matters(child))
                    names.add(child.segment);
        }
        return [...names].sort();
    }
    anchorOf(match) {
        return this.patterns[match.lastPattern]?.anchor ?? 'root';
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
    pathsNamedInFull() {
        return rootsOf(this.namedParts.filter(({ fullyNamedNode }) => fullyNamedNode));
    }
    /** Like `child`, but ignores the step's other caches. */
    childAlone(parent, name, isDirectory) {
        if (parent.nodes.length === 0 && !parent.named)
            return parent;
        const reached = new Set();
        for (const node of parent.nodes)
            node.step(name, reached);
        const nodes = [...reached];
        let lastPattern = parent.lastPattern;
        for (const node of nodes)
            lastPattern = Math.max(lastPattern, isDirectory ? node.lastForFolder : node.lastForFile);
        return {
            lastPattern,
            selected: this.patterns[lastPattern]?.exclude === false,
            named: nodes.some((node) => node.named),
            namedInFull: nodes.some((node) => node.namedInFull),
            anchorOrAbove: nodes.some((node) => node.anchorOrAbove),
            linkTarget: nodes.find((node) => node.linkTarget)?.linkTarget,
            // An earlier pattern can no longer select or exclude anything below, but it may still name a path there.
            nodes: nodes.filter((node) => node.lastBelow > lastPattern || (node.named && node.lastInclusionBelow !== noPattern)),
            neighbours: noMatch.neighbours,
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

;// CONCATENATED MODULE: ./build/src/archive/snapshot/file-stamp.js
/** A stamp is a ctime and an inode. With it, one stat shows that a path is unchanged, and the file need not be read. */




const noStamp = { changed: 0, inode: 0 };
const stampStatus = { clean: 0, touched: 1, replaced: 2 };
/**
 * A second write in the same tick of the file system's clock leaves ctime as it is. So a ctime counts only if its tick
 * was over by `seenFrom`, in milliseconds. A ctime of whole seconds suggests a tick of up to two seconds.
 */
function stampOf({ changed, inode }, seenFrom) {
    const tick = changed % 1e6 === 0 ? 2000 : 20;
    return { changed: changed / 1000 + tick <= seenFrom ? changed : 0, inode };
}
/** A snapshot has four numbers for each item: ctime, inode, size (-1 unless a file) and mtime in milliseconds. */
const file_stamp_stampWidth = 4;
const file_stamp_statOptions = { throwIfNoEntry: false };
/** Uses no big integers, which would double its time. */
function file_stamp_tryStat(path, follow) {
    try {
        return (follow ? external_node_fs_namespaceObject.statSync : external_node_fs_namespaceObject.lstatSync)(raw_names_fsPath(path), file_stamp_statOptions);
    }
    catch {
        return undefined;
    }
}
/** Gives the `stampStatus` of the item whose numbers start at `at`. */
function file_stamp_statusOf(stats, numbers, at) {
    const changed = numbers[at];
    const inode = numbers[at + 1];
    const size = numbers[at + 2];
    const time = numbers[at + 3];
    if (!stats || (inode !== 0 && stats.ino !== inode))
        return stampStatus.replaced;
    const asRecorded = (size < 0 || stats.size === size) && Math.abs(stats.mtimeMs - time) < 0.002;
    if (asRecorded && stats.ctimeMs * 1000 < changed + 1.5)
        return stampStatus.clean;
    // A link can get the inode of the folder that it replaces, and then shows another folder's files under that name.
    if (stat_kindOf(stats) === 'symlink')
        return stampStatus.replaced;
    // An inode too large for a double may equal its neighbour's.
    return inode > Number.MAX_SAFE_INTEGER ? stampStatus.replaced : stampStatus.touched;
}
function checkStamps({ anchors, links, texts, numbers }) {
    const names = texts.split('\0');
    const statuses = new Uint8Array(numbers.length / file_stamp_stampWidth);
    for (let row = 0; row < statuses.length; row++) {
        const path = item_pathOf(names[row], anchors);
        const stats = file_stamp_tryStat(path, links.size > 0 && links.has(path));
        statuses[row] = file_stamp_statusOf(stats, numbers, row * file_stamp_stampWidth);
    }
    return statuses;
}

;// CONCATENATED MODULE: ./build/src/archive/kernel/stat.js
/** Examines many paths with one call of the kernel. */




/** A larger batch would gain nothing, and its last results would be stale by the time that they are used. */
const batchNames = 256;
function statTaskFor(root, joinedPaths, count) {
    return { texts: bytesFromName(`${root}\0${joinedPaths}\0`), results: new Float64Array(count * statResult.width) };
}
/** The stats of the names in one folder, for a walk that asks for them in order. */
class stat_FolderStats {
    kernel;
    folder;
    names;
    batchStart = Number.NEGATIVE_INFINITY;
    results;
    constructor(kernel, folder, names) {
        this.kernel = kernel;
        this.folder = folder;
        this.names = names;
    }
    /** Gives nothing where Node has to be asked: for the error, or for an inode that is too large for a double. */
    at(index) {
        if (index >= this.batchStart + batchNames)
            this.examineFrom(index);
        const stats = statsAt(this.results, index - this.batchStart);
        return stats && stats.inode <= Number.MAX_SAFE_INTEGER ? stats : undefined;
    }
    examineFrom(index) {
        const batch = this.names.slice(index, index + batchNames);
        const task = statTaskFor(this.folder, batch.join('\0'), batch.length);
        this.kernel.statNow(task);
        this.batchStart = index;
        this.results = task.results;
    }
}
/** The names that are not paths from the workspace as they stand. */
const namesInHome = /(?<=^|\0)~(?=[/\0]|$)/g;
const namesWithDots = /(?<=^|\0)\.\.?(?:\/[^\0]*)?(?=\0|$)/g;
/** Does what `checkStamps` does, with `run` to examine the paths. */
async function checkStampsWith(run, input) {
    const { anchors, links, texts, numbers } = input;
    const paths = texts.replace(namesWithDots, (name) => pathOf(name, anchors)).replace(namesInHome, () => anchors.home);
    const statuses = new Uint8Array(numbers.length / stampWidth);
    const task = statTaskFor(anchors.workspace, paths, statuses.length);
    await run(task);
    const { results } = task;
    const stats = { mode: 0, size: 0, ino: 0, mtimeMs: 0, ctimeMs: 0 };
    for (let index = 0; index < statuses.length; index++) {
        const row = index * statResult.width;
        stats.mode = results[row + statResult.mode];
        stats.size = results[row + statResult.size];
        stats.ino = results[row + statResult.inode];
        stats.mtimeMs =
            results[row + statResult.seconds] * 1e3 + results[row + statResult.nanos] / 1e6;
        stats.ctimeMs = results[row + statResult.changed] / 1e3;
        statuses[index] = statusOf(stats.mode === 0 ? undefined : stats, numbers, index * stampWidth);
    }
    if (links.size === 0)
        return statuses;
    // The kernel follows no link, and a link that the user named stands for what it leads to.
    for (const [index, name] of texts.split('\0').entries()) {
        const path = pathOf(name, anchors);
        if (links.has(path))
            statuses[index] = statusOf(tryStat(path, true), numbers, index * stampWidth);
    }
    return statuses;
}

;// CONCATENATED MODULE: ./build/src/archive/pack/walk.js








/**
 * Through an open folder, the kernel would find files whose whole path is too long to open. So from this many
 * characters on, each of up to three bytes, Node examines them, and reports those.
 */
const longPath = 1200;
/**
 * Yields all that is selected, depth first and in order of name. A folder comes before its contents. One that cannot
 * be read is left out too: restored with its mode, it would lock the next job out.
 */
function* walk_walk(selection, options) {
    const { onUnreadable, onOwned, narrow, kernel } = options;
    const namesIn = (path, match) => {
        const wanted = selection.namesToVisit(match);
        const list = () => (wanted === 'all' ? readNames(path).sort() : wanted);
        // A later pattern may include something again below folders that are not selected, so those are never narrowed.
        return narrow && match.selected && !includesBelow(match) ? narrow(path, list) : list();
    };
    const { start } = selection;
    const stack = [
        { prefix: '', match: start, found: undefined, names: namesIn('', start), next: 0, stats: undefined },
    ];
    for (let folder = stack.at(-1); folder; folder = stack.at(-1)) {
        const at = folder.next++;
        const base = folder.names[at];
        if (base === undefined) {
            stack.pop();
            continue;
        }
        if (base.startsWith(stagingPrefix))
            continue;
        const path = folder.prefix + base;
        if (selection.trimmed.size > 0 && selection.trimmed.has(path))
            continue;
        let match = selection.child(folder.match, base, true);
        if (match.owner)
            onOwned?.(match.owner);
        if (!selectsAtOrBelow(match) && !selection.child(folder.match, base, false).selected)
            continue;
        let stats;
        let names;
        try {
            const follow = followsLinks(match) || match.linkTarget !== undefined;
            stats = (follow ? undefined : folder.stats?.at(at)) ?? statWithNode(path, follow);
            if (stats && kindOf(stats) === 'directory') {
                if (!(stats.mode & 0o100))
                    accessSync(fsPath(path), constants.X_OK);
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
            match = selection.child(folder.match, base, false);
        const found = match.selected ? { path, base, stats, match, parent: folder.found } : undefined;
        if (found)
            yield found;
        if (!names)
            continue;
        const childStats = kernel && found && path.length < longPath ? new FolderStats(kernel, path, names) : undefined;
        stack.push({ prefix: childPath(path, ''), match, found, names, next: 0, stats: childStats });
    }
}
function statWithNode(path, follow) {
    const stats = statIfExists(path, follow);
    return stats && pathStatsOf(stats);
}

;// CONCATENATED MODULE: ./build/src/archive/pack/scan.js










function whyUnreadable(error) {
    const code = errors_codeOf(error);
    if (code === 'EACCES' || code === 'EPERM')
        return 'permission denied';
    return code === 'ENOENT' ? 'removed while it was being saved' : messageOf(error);
}
function readLink(path) {
    return nameFromBytes(readlinkSync(fsPath(path), 'buffer'));
}
function scannedItemFrom(name, path, kind, stats, knownMode) {
    const mode = stats.mode & recordedBits(kind);
    return {
        name,
        kind,
        mode: onWindows ? modeToStore(kind, mode, knownMode?.(name, kind)) : mode,
        seconds: stats.seconds,
        nanos: stats.nanos,
        size: kind === 'file' ? stats.size : 0,
        link: '',
        digest: '',
        position: 0,
        holes: 0,
        extents: undefined,
        path,
        changed: stats.changed,
        inode: stats.inode,
    };
}
function describeSpecial({ mode }) {
    const type = mode & constants.S_IFMT;
    if (type === constants.S_IFSOCK)
        return 'a socket';
    return type === constants.S_IFIFO ? 'a named pipe' : 'a device';
}
/** Yields what is selected as the walk finds it, so that packing can begin at once. Nothing is opened. */
function* scan(selection, omit, { limit = maxItems, narrow, onOwned, knownMode, kernel } = {}) {
    /** For each folder, what its children's names start with. */
    const prefixes = new WeakMap();
    const firstNames = new Map();
    let count = 0;
    const onUnreadable = (path, error) => omit({ path, reason: whyUnreadable(error) });
    for (const found of walk(selection, { onUnreadable, narrow, onOwned, kernel })) {
        const { path, stats, parent, match } = found;
        const kind = kindOf(stats);
        if (kind === 'other') {
            omit({ path, reason: describeSpecial(stats), special: true });
            continue;
        }
        count++;
        if (count > limit) {
            throw new Error(`the tree has more than ${limit} files; split it into several \`caches\`, or narrow \`path\``);
        }
        if (count === largeTreeItems || count === hugeTreeItems)
            tuneHeapFor(count);
        const prefix = parent?.match.lastPattern === match.lastPattern ? prefixes.get(parent) : undefined;
        const name = prefix === undefined || found.base === '~'
            ? nameUnder(selection.anchorOf(match), selection.anchors, path)
            : prefix + found.base;
        // Files are opened without following links, so a file behind a named link needs its real path.
        const realPath = kind === 'file' ? match.linkTarget : undefined;
        const scanned = scannedItemFrom(name, realPath ?? path, kind, stats, knownMode);
        if (kind === 'directory')
            prefixes.set(found, childPrefix(name));
        else if (kind === 'symlink') {
            try {
                const text = readLink(path);
                scanned.link = onWindows ? textToStore(text, path, selection.anchors.workspace) : text;
            }
            catch (error) {
                onUnreadable(path, error);
                continue;
            }
        }
        else if (stats.sharedInode !== undefined) {
            const first = firstNames.get(stats.sharedInode);
            if (first === undefined)
                firstNames.set(stats.sharedInode, name);
            else
                Object.assign(scanned, { kind: 'hardlink', link: first, size: 0 });
        }
        yield scanned;
    }
}

;// CONCATENATED MODULE: ./build/src/archive/pack/pack-segment.js
/** The part of a save that runs on a thread: it reads pieces of files, and hashes them or packs them into a segment. */










const changedMeanwhile = { kind: 'changed', reason: 'it kept changing while it was being read' };
// What was a file during the scan may be a link or a pipe by now: neither follow it nor wait on it.
const pack_segment_flags = external_node_fs_namespaceObject.constants.O_RDONLY | (external_node_fs_namespaceObject.constants.O_NOFOLLOW ?? 0) | (external_node_fs_namespaceObject.constants.O_NONBLOCK ?? 0);
function openToRead(path) {
    return (0,external_node_fs_namespaceObject.openSync)(raw_names_fsPath(path), pack_segment_flags);
}
/** Longer than a tick of the clock that Linux and Windows stamp files with. */
const tickMilliseconds = 20;
function pieceLength({ size, offset }) {
    return Math.min(size - offset, segmentBytes);
}
/**
 * How many milliseconds to wait before reading these pieces. A second write within the same tick would leave ctime as
 * it is, so the tick of the newest write has to pass first.
 */
function timeUntilTick({ numbers }) {
    let newest = 0;
    for (let at = 0; at < numbers.length; at += pieceRow.width) {
        const isFile = item_itemKinds[numbers[at + pieceRow.kind]] === 'file';
        if (isFile)
            newest = Math.max(newest, numbers[at + pieceRow.changed]);
    }
    const age = Date.now() - newest / 1000;
    return Math.abs(age) >= tickMilliseconds ? 0 : tickMilliseconds - Math.max(age, 0);
}
function waitForTick(rows) {
    const wait = timeUntilTick(rows);
    if (wait > 0)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
}
/** Throws the errors that are about the machine, not the file. Leaving the file out would store a tree with gaps. */
function readFailureOf(error) {
    if (['EMFILE', 'ENFILE', 'ENOMEM'].includes(errors_codeOf(error) ?? ''))
        throw error;
    return { kind: 'unreadable', reason: whyUnreadable(error) };
}
/** Fills `buffer` from `at`. Returns why not, if the file cannot be read or is no longer the one that was scanned. */
function readPiece(piece, buffer, at) {
    const length = pieceLength(piece);
    let descriptor;
    try {
        descriptor = openToRead(piece.path);
        for (let done = 0; done < length;) {
            const count = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, at + done, length - done, piece.offset + done);
            if (count === 0)
                return changedMeanwhile;
            done += count;
        }
        // Doubles are quicker than big integers, and exact enough, because a later write is at least a whole tick later.
        const after = (0,external_node_fs_namespaceObject.fstatSync)(descriptor);
        const same = Math.abs(after.ctimeMs * 1000 - piece.changed) < 1.5 && after.size === piece.size && after.ino === piece.inode;
        return same ? undefined : changedMeanwhile;
    }
    catch (error) {
        return readFailureOf(error);
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}
/** Where some numbers lie in a row of `pieceRows`. The kernel knows the row as `piece_row`. */
const pieceRow = { kind: 0, changed: 4, width: 7 };
function pieceRows(pieces) {
    return toRows(pieces, ({ scanned, offset }, texts, numbers) => {
        texts.push(scanned.name, scanned.link, scanned.path);
        const { kind, mode, seconds, size, changed, inode } = scanned;
        numbers.push(itemKinds.indexOf(kind), mode, seconds, size, changed, inode, offset);
    });
}
function piecesFrom(rows) {
    return fromRows(rows, (text, number) => ({
        name: text(),
        link: text(),
        path: text(),
        kind: item_itemKinds[number()],
        mode: number(),
        seconds: number(),
        size: number(),
        changed: number(),
        inode: number(),
        offset: number(),
    }));
}
let scratch;
/** Each thread reuses one buffer, because fresh memory costs a page fault for every 4 KiB. */
function scratchBuffer() {
    scratch ??= Buffer.allocUnsafeSlow(maxSegmentBytes);
    return scratch;
}
function packSegment({ rows, level, last }, codec) {
    const pieces = piecesFrom(rows);
    const buffer = scratchBuffer();
    const starts = [];
    const digests = [];
    const failures = new Map();
    let holes = 0;
    let at = 0;
    waitForTick(rows);
    for (const [index, piece] of pieces.entries()) {
        const start = piece.offset === 0 ? writeHeader(buffer, at, piece) : at;
        const length = pieceLength(piece);
        const spansSegments = piece.size > segmentBytes;
        const failure = piece.kind === 'file' ? readPiece(piece, buffer, start) : undefined;
        const content = buffer.subarray(start, start + length);
        starts.push(start);
        digests.push(piece.kind === 'file' && !failure ? pieceDigest(content) : '');
        if (failure) {
            failures.set(index, failure);
            if (!spansSegments)
                continue;
            // Other segments hold the rest of this member, so it has to keep its length.
            content.fill(0);
        }
        if (spansSegments)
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
    const pieces = piecesFrom(rows);
    const buffer = scratchBuffer();
    waitForTick(rows);
    return pieces.map((piece) => {
        const failure = readPiece(piece, buffer, 0);
        return failure ? '' : pieceDigest(buffer.subarray(0, pieceLength(piece)));
    });
}

;// CONCATENATED MODULE: ./build/src/archive/unpack/set-times.js
/** A task for a thread: it sets the modification times of many paths. */





/** The kernel knows a row as `time_row`. */
function timeRows(items, timeFor) {
    return toRows(items, (item, texts, numbers) => {
        const { seconds, nanos } = timeFor(item);
        texts.push(item.path);
        numbers.push(seconds, nanos);
    });
}
/**
 * The layout of `time_result`. Unless `error` is set, a row has the mtime and the ctime that its path now has, each as
 * seconds and nanoseconds.
 */
const timeResult = { error: 0, modified: 1, changed: 3, width: 5 };
function setTimes(rows) {
    const times = fromRows(rows, (text, number) => ({ path: text(), seconds: number(), nanos: number() }));
    const results = new Float64Array(times.length * timeResult.width);
    for (const [index, time] of times.entries()) {
        const row = index * timeResult.width;
        const succeeded = ignoreFsError(() => {
            const { mtimeNs, ctimeNs } = setClosestTime(time);
            const [modified, changed] = [timeFrom(mtimeNs), timeFrom(ctimeNs)];
            results.set([modified.seconds, modified.nanos, changed.seconds, changed.nanos], row + timeResult.modified);
        });
        if (!succeeded)
            results[row + timeResult.error] = 1;
    }
    return results;
}
/** Releases of Node differ in how they round a time, so the result of the first try decides about a second. */
function setClosestTime(time) {
    const path = raw_names_fsPath(time.path);
    const set = (cutsToMicroseconds) => {
        (0,external_node_fs_namespaceObject.lutimesSync)(path, Date.now() / 1000, utimesArgument(settableTime(time, cutsToMicroseconds)));
        return (0,external_node_fs_namespaceObject.lstatSync)(path, { bigint: true });
    };
    const stats = set(true);
    const wasCut = stats.mtimeNs % 1000n === 0n;
    return wasCut ? stats : set(false);
}

;// CONCATENATED MODULE: ./build/src/archive/workers/tasks.js






/** What a thread can be asked to do. Each runs to its end with synchronous calls. */
const tasks = {
    pack: packSegment,
    hash: hashPieces,
    unpack: unpackSegment,
    check: checkSegment,
    stat: checkStamps,
    examine: examinePaths,
    setTimes: setTimes,
};
async function runTask({ name, input }) {
    return tasks[name](input, await Codec.load());
}
/** Frames move between threads without a copy, unless they sit in the pool that Node shares among small buffers. */
function transferable(message) {
    const memory = message?.frame?.buffer;
    return memory instanceof ArrayBuffer && memory.byteLength > Buffer.poolSize ? [memory] : [];
}

;// CONCATENATED MODULE: ./build/src/archive/workers/worker.js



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

