/** Buildkite's REST API. */
import type { Context } from '../context/context.ts';
import { type Call } from './call.ts';
import { type Http } from './http.ts';
/** The builds of the pipeline with these slugs, if both are known. */
export declare function buildsUrlOf({ env }: Context, [organization, pipeline]: (string | undefined)[]): URL | undefined;
/** One try. Gives nothing for an answer that is not JSON. */
export declare function readBuildkite(http: Http, url: URL, token: string, call: Call): Promise<unknown>;
export declare function readBuilds<Build>(http: Http, url: URL, token: string, call: Call): Promise<Build[]>;
