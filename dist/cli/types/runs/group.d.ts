/** Names the group that a run belongs to, and describes the run to the others in it. */
import type { Context } from '../base/context.ts';
import type { GroupDimension, GroupSettings } from '../options/tables/run-options.ts';
import type { RunInfo } from './queue/document.ts';
/** A fork's `main`, a tag `main` and the branch are three different things. */
export declare function refOf({ pullRequest, tag, branch }: Context): string;
export declare function groupDimensions({ per, environment }: GroupSettings): GroupDimension[];
export declare const slugOf: (text: string) => string;
/**
 * The group's name, which is the same on every platform and store. A name that the user gives is tied to no project,
 * and stays as it is if it is plain, so that it can be shared with a group written by hand.
 */
export declare function groupName(settings: GroupSettings, context: Context): Promise<string>;
/** How a run appears to the others of its group. */
export declare function runInfoOf(context: Context): RunInfo;
