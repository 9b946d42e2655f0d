import type { Call } from '../../network/call.ts';
import type { GitHubApi } from '../../network/github-api.ts';
/** One page of the entries whose keys start with `prefix`, whoever wrote them: those that were used last. */
export declare function recentlyUsed(api: GitHubApi, prefix: string, call: Call): Promise<{
    rows: {
        key: string;
        version: string;
        ref: string;
    }[];
    complete: boolean;
}>;
