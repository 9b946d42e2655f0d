/** The three calls of GitHub's v2 cache service. */
import type { Environment } from '../../base/context.ts';
import { type Call } from '../../network/call.ts';
import { type Http } from '../../network/http.ts';
interface Match {
    key: string;
    url: URL;
}
/** A lookup takes ten keys, and `lookUpPrefixes` sends one of them twice. */
export declare const maxPrefixes = 9;
/** Which cache service the runner offers, by the rule that GitHub's own client follows. */
export declare function offeredService(env: Environment): 'v1' | 'v2' | undefined;
export declare class CacheService {
    private readonly env;
    private readonly http;
    private readonly onSecret;
    constructor(env: Environment, http: Http, onSecret?: (secret: string) => void);
    /** Scope by scope, gives the newest entry that starts with the first key to have a match. At most ten keys. */
    lookUp(keys: readonly string[], version: string, call: Call): Promise<Match | undefined>;
    /** The omni-cache server treats only restore keys as prefixes, so the first prefix is sent as one of those too. */
    lookUpPrefixes(prefixes: readonly string[], version: string, call: Call): Promise<Match | undefined>;
    reserve(key: string, version: string, call: Call): Promise<URL>;
    finalize(key: string, version: string, size: number, call: Call): Promise<void>;
    private signedUrl;
    private post;
}
export {};
