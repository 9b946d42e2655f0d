import type { Context } from '../../base/context.ts';
/** The folders from the step's own up to the root of its checkout. Outside any clone, that is the step's alone. */
export declare function foldersUpToRoot({ directories: { workspace }, folder }: Context): string[];
/** An action always runs in the workspace, although the workflow may have checked the repository out below it. */
export declare function checkoutsBelow(context: Context): string[];
