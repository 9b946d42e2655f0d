/** The digests of npm's packages, in hex. */
export declare function lockedNpmDigests(lockFiles: readonly string[]): Set<string> | undefined;
/** Cargo's crates, each as `name-version`. */
export declare function lockedCrates(lockFiles: readonly string[]): Set<string> | undefined;
/** Go's modules: `module@version` for the code, and `module@version/go.mod` for the description. */
export declare function lockedGoModules(lockFiles: readonly string[]): Set<string> | undefined;
/** The releases of Go that the go.mod files name, such as `go1.22.1`. */
export declare function namedGoToolchains(lockFiles: readonly string[]): string[];
