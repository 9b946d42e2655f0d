import { type ContextSource, type RunContext } from './run.ts';
export declare function readLocalRun({ env, cwd, overrides }: ContextSource): Promise<RunContext>;
