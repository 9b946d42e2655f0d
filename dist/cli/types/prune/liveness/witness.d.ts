/** Who can tell whether a scope is gone. A question that gets no sure answer rejects, with the reason as a clause. */
export interface RefWitness {
    /** As the repository itself names it. */
    defaultBranch: string | undefined;
    /** `name` is a scope's, and so may be shortened. */
    has(kind: 'branch' | 'tag', name: string): Promise<boolean>;
}
export interface PullWitness {
    isOpen(number: number): Promise<boolean>;
}
/** `failed` is any end but success, after which jobs may be run again. */
export type BuildState = 'running' | 'passed' | 'failed';
export interface BuildWitness {
    /** Gives nothing for a build that it does not know. */
    stateOf(id: string): Promise<BuildState | undefined>;
}
export declare const refFolders: {
    readonly branch: 'heads';
    readonly tag: 'tags';
};
