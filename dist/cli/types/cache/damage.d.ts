import type { Cache } from './cache.ts';
export declare function noteDamage(cache: Cache, generation: string): void;
export declare function forgetDamage(cache: Cache, generation: string): void;
export declare function isKnownDamaged(cache: Cache, generation: string): boolean;
