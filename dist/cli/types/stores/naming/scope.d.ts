import type { Context } from '../../base/context.ts';
declare const scopeKinds: readonly ['branch', 'pull', 'tag', 'repository'];
/** Who wrote an entry, and so who may read it. */
export interface Scope {
    kind: (typeof scopeKinds)[number];
    /** The branch or tag; `all` for the repository; for a pull request, its number, a dot and its repository's origin. */
    name: string;
    /** Narrows it to one workflow or one build: `workflow-` and a digest, or `build-` and its id. Else empty. */
    part: string;
}
export declare function scopeFor(kind: Scope['kind'], name: string, part?: string): Scope;
/** The origin is in the name because repositories that share a namespace each have their own pull request 12. */
export declare function pullScope(number: number, origin: string, part?: string): Scope;
/** A short digest that tells apart the repositories which share a namespace. */
export declare function originOf({ repository }: Pick<Context, 'repository'>): string;
/** The scope of the run's branch, tag or pull request as a whole. */
export declare function refScope(context: Context, part?: string): Scope;
/** The id of the one build that a scope belongs to, if it does. */
export declare function buildIdOf({ part }: Scope): string | undefined;
export declare function pullNumberOf(scope: Scope): number;
/** A string that is equal for two scopes exactly if they are the same. */
export declare function scopeId({ kind, name, part }: Scope): string;
export declare function sameScope(a: Scope, b: Scope): boolean;
export declare function describeScope(scope: Scope): string;
/** The fields by which a report names a scope. */
export declare function reportScope(scope: Scope): {
    scope: string;
    branch?: string;
};
/** Where a directory or a bucket keeps a scope's entries of one version, below the namespace. */
export declare function scopeFolder({ kind, name, part }: Scope, version: string): string;
export declare function parseScopeFolder(folder: string): {
    scope: Scope;
    version: string;
} | undefined;
export {};
