import type { Target } from './targets.ts';
/** Gives a function that makes a symbolic link in its staging folder. */
export declare function linkMakerFor(targets: readonly Target[]): (text: string, target: Target) => void;
