import { type FindFacts, type Lookup } from './preset.ts';
export declare function findProgram(name: string, lookup: Lookup): string | undefined;
/** Where a program is, what it links to, and its version. `variable` may name another, as in `CC="ccache clang"`. */
export declare function program(name: string, variable?: string): FindFacts;
/** An environment links to the Python that the tool chose: the default one, one such as `python3.12`, or its own. */
export declare function pythonPaths(tool: string): FindFacts;
/** Compiled gems link to the library of the Ruby that built them, and gems' commands name its program. */
export declare const rubyPath: FindFacts;
/** A switch records the root that it was made under, and opam does not see it from another. */
export declare const opamRoot: FindFacts;
/** Reads the ID from the same places as Nx does. */
export declare const machineId: FindFacts;
