import type { Refuse } from '../../options/option.ts';
import type { FoundFile } from './find.ts';
export declare function checkLine(line: string, option: string, file: FoundFile, refuse: Refuse): void;
