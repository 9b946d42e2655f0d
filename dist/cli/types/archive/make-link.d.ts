import type { Place } from './layout.ts';
/** Gives a function that makes a symbolic link in its staging folder. */
export declare function linkMakerFor(places: readonly Place[]): (text: string, place: Place) => void;
