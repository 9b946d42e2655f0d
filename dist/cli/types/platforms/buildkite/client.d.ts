/** Buildkite's REST API, for the builds of one pipeline. */
import type { Environment } from '../../base/context.ts';
import type { Sender } from '../../network/retry.ts';
/** The address of the builds of the pipeline with these slugs, if both are known. */
export declare function buildsUrlOf(env: Environment, [organization, pipeline]: (string | undefined)[]): string | undefined;
export declare class BuildkiteClient {
    private readonly buildsUrl;
    private readonly token;
    private readonly sender;
    private readonly http;
    constructor(buildsUrl: string, env: Environment, sender: Sender);
    /** Newest first, and without their jobs. `page` starts at 1. */
    builds<Build>(page: number, limit: number, branch?: string): Promise<Build[]>;
    build<Build extends {
        state: string;
    }>(number: number): Promise<Build>;
    close(): void;
    /** Gives nothing for an answer that is not JSON. */
    private get;
}
