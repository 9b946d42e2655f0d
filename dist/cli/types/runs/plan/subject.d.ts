import type { Context } from '../../context/context.ts';
/** What a run on GitHub is about. For several events, GITHUB_REF and GITHUB_SHA name something else. */
export interface Subject {
    /** With the branch and commit that were pushed. */
    context: Context;
    /** `owner/name` of the repository that they were pushed to, and the branch's name there. */
    source: string;
    branch: string;
    /** Under `workflow_run`, the workflow whose end started this run. */
    upstream?: number | undefined;
}
export declare function subjectOf(context: Context): Subject;
