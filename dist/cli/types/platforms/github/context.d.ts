import type { ContextSource, RunContext } from '../run.ts';
interface Payload {
    repository?: {
        default_branch?: string;
    };
    pull_request?: {
        head?: {
            ref?: string;
            repo?: {
                full_name?: string;
            } | null;
        };
        base?: {
            ref?: string;
        };
    };
}
export declare function readGitHubRun({ env, cwd, overrides }: ContextSource): Promise<RunContext>;
export declare function readPayload(path: string | undefined): Payload;
export {};
