/** What `plan` learns from GitHub's REST API. It only reads. */
import type { Controls } from '../../base/controls.ts';
import type { Descends } from '../../platforms/ancestry.ts';
import type { RunSubject } from '../../platforms/github/subject.ts';
import type { NewerRun } from './arrivals.ts';
export declare class GitHubRuns {
    private readonly subject;
    private readonly client;
    private readonly id;
    private ownJob;
    constructor(subject: RunSubject, token: string | undefined, controls: Controls);
    close(): void;
    /** Whether this job runs inside that group already: its workflow holds it, or the job that called its workflow. */
    isInside(group: string): Promise<boolean>;
    /** The head of the run's branch or pull request: undefined if it has not moved on, and '' if it is gone. */
    movedTip(): Promise<string | undefined>;
    /**
     * A run of a descendant that has got as far as this one. A commit that failed before that, that is still on its way,
     * or that started no run does not count: skipping this run for it could leave nothing deployed.
     */
    newerRun(descends: Descends): Promise<NewerRun | undefined>;
    private hasReached;
    /** The API knows jobs by their display names, which a job is not told. */
    private jobName;
    private jobsOf;
}
