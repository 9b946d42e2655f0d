import type { Context } from '../../context/context.ts';
import type { Call } from '../../network/call.ts';
import type { Http } from '../../network/http.ts';
import { type Patience } from '../../network/retry.ts';
import type { BuildWitness } from './witness.ts';
/** The API finds a build by its number, never by its id. So this reads the list, newest first, as far as it has to. */
export declare function askBuildkite(context: Context, namespace: string, http: Http, call: Call, patience: Patience): BuildWitness | undefined;
