import type { Context } from '../../base/context.ts';
import type { Sender } from '../../network/retry.ts';
import type { BuildSource } from '../live-refs.ts';
/** The API finds a build by its number, never by its id. So this reads the list, newest first, as far as it has to. */
export declare function buildkiteBuildSource(context: Context, namespace: string, sender: Sender): BuildSource | undefined;
