import type { Context } from '../../base/context.ts';
import { type RefSource, type ShortenName } from '../live-refs.ts';
type RefLookup = (kind: 'branch' | 'tag', name: string) => boolean;
/** Tells whether a scope's branch or tag is among some full refs, such as `refs/heads/main`. */
export declare function refLookup(refs: readonly string[], shorten: ShortenName): RefLookup;
/** An empty mirror, or a remote that hides refs, would make every branch look deleted. */
export declare function requireBranch(refs: readonly string[], branch: string, source: string): void;
export declare function gitRefSource(context: Context, shorten: ShortenName, signal: AbortSignal): Promise<RefSource>;
/** The clone's own refs count too, because a laptop's branch is in use long before it is pushed. */
export declare function localRefsOf({ directories, env }: Context, shorten: ShortenName): Promise<RefLookup>;
export {};
