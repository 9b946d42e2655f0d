import type { Context } from '../context/context.ts';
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
/** Number 12 is another pull request in each repository that shares a namespace. */
export declare function pullScope(number: number, origin: string, part?: string): Scope;
export declare function originOf({ repository }: Pick<Context, 'repository'>): string;
/** The scope of the run's branch, tag or pull request as a whole. */
export declare function refScope(context: Context, part?: string): Scope;
/** The id of the one build that a scope belongs to, if it does. */
export declare function buildOf({ part }: Scope): string | undefined;
export declare function pullNumberOf(scope: Scope): number;
/** Equal exactly for equal scopes. */
export declare function scopeId({ kind, name, part }: Scope): string;
export declare function sameScope(a: Scope, b: Scope): boolean;
export declare function describeScope(scope: Scope): string;
/** Where a directory or a bucket keeps a scope's entries of one version, below the namespace. */
export declare function folderOf({ kind, name, part }: Scope, version: string): string;
export declare function parseFolder(folder: string): {
    scope: Scope;
    version: string;
} | undefined;
export {};
