import type { Environment } from '../../base/context.ts';
/** The folder that the platform made for the job's checkout, if `directory` lies in it. */
export declare function jobFolderAround(directory: string, env: Environment): string | undefined;
/** The path from the root of the run's clone to `directory`, with `/`. It is empty at the root and outside any clone. */
export declare function folderInClone(directory: string, env: Environment, repository: string): string;
export declare function isCloneOf(repository: string, root: string): boolean;
