import { type ContextSource, type Run } from './run.ts';
export declare function readBuildkiteRun({ env, cwd, overrides }: ContextSource): Promise<Run>;
