import type { Context } from './context.ts';
import type { ContextSource } from './run.ts';
export type { ContextOverrides, ContextSource } from './run.ts';
/** Works out which run this is from GitHub's or Buildkite's environment, else from git. `cwd` becomes the workspace. */
export declare function readContext(source: ContextSource): Promise<Context>;
