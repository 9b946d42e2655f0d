/** What `plan` and `approve` need of the Buildkite job that they run in. */
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
export interface MetaData {
    /** Empty if it is not set. Throws on any other failure. */
    get(key: string): string;
    set(key: string, value: string): void;
}
export interface BuildkiteJob {
    context: Context;
    controls: Controls;
    metaData: MetaData;
    /** This plugin, as a step's `plugins:` has to name it. */
    source(): string;
    /** Every plugin of the job's step, as its source and its options. */
    plugins(): [source: string, options: unknown][];
    /** The job's step as Buildkite describes it, or nothing if it will not. */
    describeStep(): {
        agents?: unknown;
        env?: unknown;
    } | undefined;
    /** The pipeline as JSON, with this job's variables filled in. */
    interpolate(pipeline: string): string;
    /** Whether the build has a step with this key. Throws if Buildkite gives no clear answer. */
    hasStep(key: string): boolean;
    /** `key` is that of one of the pipeline's steps. If the build has it already, Buildkite adds nothing. */
    upload(pipeline: string, key: string, interpolate: boolean): 'uploaded' | 'key-taken';
    /** Gives what went wrong, if anything did. */
    cancel(build: string): Promise<string | undefined>;
    warn(text: string): void;
}
