import type { Context } from '../../context/context.ts';
import type { Ask } from './ask.ts';
import type { Part } from './preset.ts';
export declare const escapeGlob: (path: string) => string;
/** `projects` are absolute. A folder that they share is looked for from the first. */
export declare function pathsOf(part: Part, projects: string[], context: Context, ask: Ask): Promise<string[]>;
