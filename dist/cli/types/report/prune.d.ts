/** What pruning reports, and the words for its reasons. */
import type { ListedEntry } from './report.ts';
export declare const causeTexts: {
    readonly 'closed-pull-request': 'its pull request is closed';
    readonly 'deleted-branch': 'its branch is deleted';
    readonly 'deleted-tag': 'its tag is deleted';
    readonly 'merge-queue': 'its branch has left the merge queue';
    readonly 'finished-build': 'its build has finished';
    readonly 'idle-build': 'its build has not used it for three days';
    readonly superseded: 'newer entries of its family replace it';
    readonly 'base-missing': 'what it rests on is gone';
    readonly expired: 'it was not used within "max-age"';
    readonly 'over-size': 'the store is over its size';
};
export declare const groundTexts: {
    readonly current: 'nothing speaks against it';
    readonly 'unknown-scope': 'its scope is not known to be gone';
    readonly protected: '"protect" names its branch';
    readonly 'other-scope': 'this run may not delete from its scope';
    readonly needed: 'an entry that stays rests on it';
    readonly 'recent-base': 'it is a base that was used in the last hour';
    readonly 'newest-under-key': 'an older entry under its key has to stay, and would be restored in its place';
    readonly 'default-newest': "it is the default branch's newest of its family";
};
/** Why an entry goes. */
export type Cause = keyof typeof causeTexts;
/** Why an entry stays. */
export type Ground = keyof typeof groundTexts;
interface ExaminedEntry extends ListedEntry {
    /** Set if another tool wrote it. */
    foreign?: boolean;
}
export interface Removal extends ExaminedEntry {
    cause: Cause;
}
/** What a save did about older entries. */
export interface PrunedOnSave {
    pruned: Removal[];
    /** Whole sentences. A front shows each once for the step, and not as a warning. */
    notices: string[];
}
/** The bytes that one scope or one cache takes up, before and after the prune. */
export interface Share {
    label: string;
    before: number;
    after: number;
}
/** Bytes in use. On GitHub that is all that counts towards the quota, examined or not. Shares are largest first. */
export interface Usage {
    before: number;
    after: number;
    byScope: Share[];
    byCache: Share[];
}
export interface PruneReport {
    status: 'complete' | 'incomplete';
    /** Why it is incomplete, as whole sentences. */
    reason?: string;
    /** Set if it is incomplete because a permission is missing. */
    denied?: boolean;
    store: string;
    namespace: string;
    dryRun: boolean;
    /** In a dry run, what would be deleted. */
    deleted: Removal[];
    /** What should have gone, and is still there. */
    left: Removal[];
    kept: (ExaminedEntry & {
        ground: Ground;
    })[];
    /** Abandoned uploads, and pointers and markers without an entry. */
    leftovers: {
        cleared: number;
        left: number;
        bytes: number;
    };
    usage: Usage;
    /** Whole sentences. */
    warnings: string[];
    notices: string[];
}
export {};
