import type { Expression } from '../../keys/expressions.ts';
import type { Refuse } from '../../options/option.ts';
import type { FoundFile } from './find.ts';
/** The file's own folder counts too, because `config` may name a `.pitlane.yml` outside the checkout. */
export declare function isProjectFile(path: string, { checkout, root }: FoundFile): boolean;
export declare function refusePrivateRead({ word, isVariable, args }: Expression, file: FoundFile, refuse: Refuse): void;
