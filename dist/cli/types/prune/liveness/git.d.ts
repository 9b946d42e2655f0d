import type { Context } from '../../context/context.ts';
import { type RefWitness } from './witness.ts';
/** Tells whether a scope's branch or tag is among some full refs. */
export declare function among(refs: readonly string[]): (kind: 'branch' | 'tag', name: string) => boolean;
/** An empty mirror, or a remote that hides refs, would make every branch look deleted. */
export declare function requireBranch(refs: readonly string[], branch: string, source: string): void;
export declare function askGit({ directories, env, repository, defaultBranch }: Context, signal: AbortSignal): Promise<RefWitness>;
/** A laptop's branch is in use long before it is pushed. git calls a detached commit's HEAD. */
export declare function localRefsOf({ directories, env }: Context): Promise<ReturnType<typeof among>>;
