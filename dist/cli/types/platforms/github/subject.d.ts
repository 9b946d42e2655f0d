import type { Context } from '../../base/context.ts';
/** The branch and commit that a run on GitHub is about. For several events, GITHUB_REF and GITHUB_SHA name others. */
export interface RunSubject {
    /** The run's context, with the branch and commit that were pushed. */
    context: Context;
    /** `owner/name` of the repository that they were pushed to, and the branch's name there. */
    source: string;
    branch: string;
    /** Under `workflow_run`, the workflow whose end started this run. */
    upstream?: number | undefined;
}
export declare function subjectOf(context: Context): RunSubject;
