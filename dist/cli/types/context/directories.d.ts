import type { Directories, Environment } from './context.ts';
export declare function directoriesOf(workspace: string, env: Environment, os: NodeJS.Platform): Directories;
