import type { ContextSource, RunContext } from '../run.ts';
export declare function readBuildkiteRun({ env, cwd, overrides }: ContextSource): Promise<RunContext>;
