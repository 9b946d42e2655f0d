/**
 * The sources that pruning asks whether a scope's branch, tag, pull request or build still exists. A method that gets
 * no sure answer rejects, with the reason as a clause.
 */
export interface RefSource {
    /** The default branch according to the repository itself. */
    defaultBranch: string | undefined;
    /** `name` comes from a scope, and so may be shortened. */
    has(kind: 'branch' | 'tag', name: string): Promise<boolean>;
}
export interface PullRequestSource {
    isOpen(number: number): Promise<boolean>;
}
/** `failed` is any end but success, after which jobs may be run again. */
export type BuildState = 'running' | 'passed' | 'failed';
export interface BuildSource {
    /** Gives nothing for a build that it does not know. */
    stateOf(id: string): Promise<BuildState | undefined>;
    close(): void;
}
/** Shortens a long branch or tag name in the same way as a scope does. */
export type ShortenName = (name: string) => string;
export declare const refFolders: {
    readonly branch: 'heads';
    readonly tag: 'tags';
};
