import type { Context } from '../../base/context.ts';
import type { ConfigFile } from '../../options/config-file/config-file.ts';
import type { FoundFile } from './find.ts';
export declare function readConfigFile(file: FoundFile, { directories }: Context): Promise<ConfigFile>;
