export type Environment = Readonly<Record<string, string | undefined>>;
export interface Directories {
    /** Relative paths start here. */
    workspace: string;
    /** What `~` means. For a user who has no home directory, it is the null device. */
    home: string;
    /** pitlane's own folder under the user's cache folder. It may not exist yet. */
    cache: string;
}
export interface PullRequest {
    number: number;
    baseBranch?: string;
}
/** Everything the core knows about the run it serves. Text that the platform does not supply is empty. */
export interface Context {
    platform: 'github' | 'buildkite' | 'local';
    /** `host/owner/name` in lower case, the same for every spelling of the remote and on every platform. */
    repository: string;
    /** The default for the `namespace` option: `owner/name`, or on Buildkite `organization/pipeline`. */
    namespace: string;
    /** The short name. In a pull request, its head branch; in a tag's run, the tag. */
    branch: string;
    defaultBranch: string;
    tag?: string;
    pullRequest?: PullRequest;
    commit: string;
    /** Why this run may only read, as a clause: "it was started by pull_request_target". */
    readOnly?: string;
    /** Something about this machine that limits the run and that the user can fix, as a whole sentence. */
    warning?: string | undefined;
    /** The workflow's name, or the pipeline's slug. */
    workflow: string;
    /** The name of the workflow's file. Unlike the workflow's name, no other workflow of the repository has it. */
    workflowFile?: string | undefined;
    /** The job's id in its workflow, or the step's key, else its label. */
    job: string;
    /** The matrix leg, where the platform tells it. */
    matrix: string;
    /** Identifies this run within the namespace, and stays the same when a job is retried. */
    build: string;
    /** The run's number as people see it. */
    buildNumber: string;
    /** Starts at 1. */
    attempt: number;
    os: NodeJS.Platform;
    arch: NodeJS.Architecture;
    directories: Directories;
    /** Where the workspace lies within the clone, with `/`. Empty or absent at the clone's root, and outside any clone. */
    folder?: string;
    env: Environment;
    /** Milliseconds since the epoch. */
    now(): number;
}
/** Each replaces one fact. None turns a pull request, a tag's run or a read-only event into a trusted branch. */
export interface ContextOverrides {
    branch?: string;
    defaultBranch?: string;
    pullRequest?: number;
    commit?: string;
}
