import type { Context } from '../../context/context.ts';
import type { CacheSettings } from '../../options/cache-settings.ts';
import type { Ask } from './ask.ts';
import { type Project } from './detect.ts';
import type { Part } from './preset.ts';
/** Empty if it cannot be read. For a lock file, the checksum then says why. */
export declare function textOf(path: string): string;
export declare function keysOf(part: Part, projects: Project[], settings: CacheSettings, context: Context, ask: Ask): Promise<{
    key: string;
    restoreKeys: string[];
}>;
