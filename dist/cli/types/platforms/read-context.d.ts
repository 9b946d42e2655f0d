import type { Context } from '../base/context.ts';
import type { ContextSource } from './run.ts';
/** Works out which run this is from GitHub's or Buildkite's environment, else from git. `cwd` becomes the workspace. */
export declare function readContext(source: ContextSource): Promise<Context>;
