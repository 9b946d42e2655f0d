import type { Directories, Environment } from '../base/context.ts';
/** Stands for the home directory of a user who has none. Nothing can be read or written below it. */
export declare const noHome: string;
export declare function directoriesOf(cwd: string, env: Environment, os: NodeJS.Platform): Directories;
