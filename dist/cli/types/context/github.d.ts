import { type ContextSource, type Run } from './run.ts';
export declare function readGitHubRun({ env, cwd, overrides }: ContextSource): Promise<Run>;
