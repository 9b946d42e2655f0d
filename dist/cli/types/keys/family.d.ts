import type { Family } from './identity.ts';
import { type Expansion, type Template } from './template.ts';
/** `owner` is the job and its matrix leg, which tell apart the caches whose literal keys have one shape. */
export declare function familyOf(template: Template, key: Expansion, restoreKeys: readonly string[], owner: string[]): Family;
export declare function familyOfAlias(alias: Expansion, { family }: Family): Family;
