import { type ContextSource, type Run } from './run.ts';
export declare function readLocalRun({ env, cwd, overrides }: ContextSource): Promise<Run>;
