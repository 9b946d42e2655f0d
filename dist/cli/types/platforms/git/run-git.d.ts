import type { Environment } from '../../base/context.ts';
export interface GitResult {
    /** The exit code, or a text if git could not be started or was killed. */
    code: number | string;
    stdout: string;
    stderr: string;
}
interface GitOptions {
    cwd: string;
    env: Environment;
    signal?: AbortSignal | undefined;
    timeout?: number;
}
/** Never rejects, never asks for a password, and starts no housekeeping in the user's clone. */
export declare function runGit(args: string[], options: GitOptions): Promise<GitResult>;
/** Arguments that fetch commits and, through the empty refmap, move no ref of the clone. */
export declare const fetchOnly: readonly string[];
export declare const isCommitId: (text: string) => boolean;
/** The commit of a branch in what `git ls-remote` printed. */
export declare function tipIn(listing: string, branch: string): string | undefined;
export {};
