import type { Directories } from '../../base/context.ts';
import type { Selection } from '../../paths/selection.ts';
/** Checks the folders that the configuration alone determines, so a refusal fails the step. */
export declare function refuseToCleanAnchors(selection: Selection, { workspace, home }: Directories): void;
/** Checks for a clone in a cached folder. That depends on the machine, so a refusal does not fail the step. */
export declare function refuseToCleanClones(selection: Selection): void;
