import type { Place } from './layout.ts';
type Named = Pick<Place, 'base'> & {
    parent: unknown;
};
/** The names in one folder that differ only in case or in Unicode normalization. */
export declare function lookAlikes<T extends Named>(places: readonly T[]): Generator<[T, T]>;
export {};
