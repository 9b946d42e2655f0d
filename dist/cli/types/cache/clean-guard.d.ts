import type { Directories } from '../context/context.ts';
import type { Selection } from '../paths/selection.ts';
/** For the folders that are known from the configuration alone. */
export declare function refuseToCleanAnchors(selection: Selection, { workspace, home }: Directories): void;
/** For a named folder that turns out to hold a clone. That depends on the machine, so it does not fail the step. */
export declare function refuseToCleanClones(selection: Selection): void;
