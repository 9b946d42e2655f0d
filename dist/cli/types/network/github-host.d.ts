import type { Context } from '../context/context.ts';
/** A token for GitHub must not be shown to whatever other host the repository is on. */
export declare function isOnGitHub({ repository, platform, env }: Context): boolean;
