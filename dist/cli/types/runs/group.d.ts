import type { Context } from '../context/context.ts';
import type { GroupSettings, Per } from '../options/run-settings.ts';
import type { Runner } from './queue/document.ts';
/** A fork's `main`, a tag `main` and the branch are three different things. */
export declare function refOf({ pullRequest, tag, branch }: Context): string;
export declare function perOf({ per, environment }: GroupSettings): Per[];
/**
 * The group's name, which is the same on every platform and store. A name that the user gives is tied to no project,
 * and stays as it is if it is plain, so that it can be shared with a group written by hand.
 */
export declare function groupName(settings: GroupSettings, context: Context): Promise<string>;
/** How a run appears to the others of its group. */
export declare function runnerOf(context: Context): Runner;
