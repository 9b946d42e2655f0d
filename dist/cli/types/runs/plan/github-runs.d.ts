/** What `plan` learns from GitHub's REST API. It only reads. */
import type { Controls } from '../../cache/controls.ts';
import { type Descends } from '../order/compare.ts';
import type { Runner } from '../queue/document.ts';
import type { Subject } from './subject.ts';
export type Newer = Pick<Runner, 'title' | 'url' | 'commit'>;
export declare class GitHubRuns {
    private readonly subject;
    private readonly http;
    private readonly ask;
    private readonly id;
    private ownJob;
    constructor(subject: Subject, token: string | undefined, controls: Controls);
    close(): void;
    /** Whether this job runs inside that group already: its workflow holds it, or the job that called its workflow. */
    isInside(group: string): Promise<boolean>;
    /** The head of the run's branch or pull request, if that has moved on. */
    movedTip(): Promise<string | undefined>;
    /**
     * A run of a descendant that has got as far as this one. A commit that failed before that, that is still on its way,
     * or that started no run does not count: skipping this run for it could leave nothing deployed.
     */
    newerRun(descends: Descends): Promise<Newer | undefined>;
    private hasReached;
    /** The API knows jobs by their display names, which a job is not told. */
    private jobName;
    private jobsOf;
}
