import type { BuildkiteJob } from './job.ts';
export declare class Upload {
    private readonly job;
    private readonly noteKey;
    private note;
    /** `id` is the same for every retry of the job, and for no other upload of the build. */
    constructor(id: string, job: BuildkiteJob);
    wasTried(): boolean;
    /** A job that died after it had sent the steps left no note of that, so then Buildkite is asked. */
    hasHappened(): boolean;
    /** `key` is that of one of the pipeline's steps. */
    send(pipeline: string, key: string, interpolate: boolean): void;
    private keep;
}
