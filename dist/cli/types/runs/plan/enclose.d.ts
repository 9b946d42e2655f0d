import { type Pipeline, type Step } from './pipeline-file.ts';
/** Asks the store, once the run has its slot, whether a newer run has replaced it. */
export interface Check {
    /** As an entry of `plugins:`, for one of the user's steps. */
    entry: Step;
    /** As a step of its own. */
    step: Step;
    /** Which of the user's steps can be trusted to reach the store. A plain one has no agents or credentials of its own. */
    carrier: 'any-step' | 'plain-step' | 'none';
}
export interface Enclosure {
    group: string;
    slots: number;
    cancels: boolean;
    /** Whether a retry of a lone step by hand could replace a newer run's work unchecked. */
    forbidsRetry: boolean;
    /** Starts the keys that are added. No other upload of the build may use it. */
    prefix: string;
    check?: Check | undefined;
    /** A step that does nothing, for the gate's two ends. */
    ownStep: Step;
    /** The groups that the uploading step is inside. */
    held: readonly string[];
}
/** Tells a step which gates it is inside, so that a `plan` of its own does not wait for itself. */
export declare const heldVariable = "PITLANE_HELD_GROUPS";
/** Refuses what cannot go in the group. `preempts` is the mode, whether or not this run cancels. */
export declare function checkEnclosable({ steps }: Pipeline, group: string, preempts: boolean): void;
/** For steps that are uploaded from inside the gates of the groups `held`, and so are inside those too. */
export declare function insideGates(pipeline: Pipeline, held: readonly string[]): Pipeline;
/** One job joins the group itself. Anything more goes between two steps that do, as does a job that cannot check itself. */
export declare function enclose(pipeline: Pipeline, enclosure: Enclosure): Pipeline;
/** Buildkite takes each key once, which keeps a retry from adding the steps again. One is added if no step has any. */
export declare function withKey(pipeline: Pipeline, prefix: string): {
    pipeline: Pipeline;
    key: string;
};
