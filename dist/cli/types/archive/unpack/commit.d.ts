/** Moves what was staged into place. Staging leaves the existing files untouched, and a failure here is undone. */
import type { StagedTarget } from './targets.ts';
/**
 * Renames each target, with all below it, into place. It is synchronous, so that no signal and no other cache of this
 * process comes between two renames. `merged` says that a new folder may hold more than what was staged.
 */
export declare function commit(targets: readonly StagedTarget[]): {
    merged: boolean;
};
