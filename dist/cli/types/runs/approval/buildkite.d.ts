/** A gate on Buildkite: one job opens it, and one more runs after each answer. */
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { ApprovalSettings } from '../../options/approval-options.ts';
import type { ApprovalReport } from '../../report/approval.ts';
import { type MetaData } from './guarded.ts';
/** What a gate needs of the job that it runs in. */
export interface GateJob {
    context: Context;
    controls: Controls;
    metaData: MetaData;
    /** This plugin, as a step's `plugins:` has to name it. */
    source(): string;
    /** Does nothing if the build has a step with `key`, which is one of the pipeline's. */
    upload(pipeline: string, key: string, interpolate: boolean): void;
    /** Gives what went wrong, if anything did. */
    cancel(build: string): string | undefined;
    warn(text: string): void;
}
export interface Outcome {
    id: string;
    report: ApprovalReport;
}
export declare function checkGate(settings: ApprovalSettings, { env }: Context): void;
/** `guarded` is the pipeline as JSON, interpolated already. */
export declare function openGate(settings: ApprovalSettings, guarded: string, job: GateJob): Promise<Outcome>;
/** Counts the answer to the block before this job, and uploads the next block or the guarded steps. */
export declare function tallyGate(record: string, webhook: string | undefined, job: GateJob): Promise<Outcome>;
