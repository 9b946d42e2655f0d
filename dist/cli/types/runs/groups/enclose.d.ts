/**
 * Puts a pipeline's steps inside a Buildkite concurrency group. Several steps need a concurrency gate: an "Enter" step
 * before them and a "Leave" step after them, which are in the group and so hold its slot in between.
 */
import { type Pipeline } from '../../platforms/buildkite/pipeline-file.ts';
import { type BuildkiteStep } from '../../platforms/buildkite/steps.ts';
/** Asks the store, once the run has its slot, whether a newer run has replaced it. */
interface AdmitCheck {
    /** As an entry of `plugins:`, for one of the user's steps. */
    entry: BuildkiteStep;
    /** As a step of its own. */
    step: BuildkiteStep;
    /** Which of the user's steps can be trusted to reach the store. A plain step sets no agents or credentials. */
    carrier: 'any-step' | 'plain-step' | 'none';
}
export interface Enclosure {
    group: string;
    slots: number;
    cancels: boolean;
    /** Set where retrying a lone step by hand could replace a newer run's work, with no check to prevent it. */
    forbidsRetry: boolean;
    /** Starts the keys that are added. No other upload of the build may use it. */
    prefix: string;
    check?: AdmitCheck | undefined;
    /** A step that does nothing, for the gate's two ends. */
    ownStep: BuildkiteStep;
    /** The groups that the uploading step is inside. */
    held: readonly string[];
}
/** Tells a step which gates it is inside, so that a `plan` of its own does not wait for itself. */
export declare const heldGroupsVariable = "PITLANE_HELD_GROUPS";
/** Refuses steps that cannot go in the group. `preempts` is the mode preempt, whether or not this run cancels. */
export declare function checkEnclosable({ steps }: Pipeline, group: string, preempts: boolean): void;
/** For steps that are uploaded from inside the gates of the groups `held`, and so are inside those too. */
export declare function insideGates(pipeline: Pipeline, held: readonly string[]): Pipeline;
/** A single job joins the group itself. Several jobs get a gate, and so does a job that cannot run the check. */
export declare function enclose(pipeline: Pipeline, enclosure: Enclosure): Pipeline;
/** Buildkite accepts a key only once, so a retry cannot upload the steps again. Adds a key if no step has one. */
export declare function withKey(pipeline: Pipeline, prefix: string): {
    pipeline: Pipeline;
    key: string;
};
export {};
