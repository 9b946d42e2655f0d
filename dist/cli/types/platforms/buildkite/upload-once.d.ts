import type { BuildkiteJob } from './job.ts';
export declare class PipelineUpload {
    private readonly job;
    private readonly stateKey;
    private state;
    /** `id` is the same for every retry of the job, and for no other upload of the build. */
    constructor(id: string, job: BuildkiteJob);
    wasTried(): boolean;
    /** If the job died between sending the steps and recording that, only Buildkite knows, so it is asked. */
    hasHappened(): boolean;
    /** `key` is that of one of the pipeline's steps. */
    send(pipeline: string, key: string, interpolate: boolean): void;
    private setState;
}
