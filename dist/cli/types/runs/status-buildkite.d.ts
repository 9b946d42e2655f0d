import type { Context } from '../context/context.ts';
import type { Http } from '../network/http.ts';
import { type Ask, type RunSource } from './status-source.ts';
export declare function buildkiteRuns(context: Context, pipeline: string | undefined, http: Http, ask: Ask): RunSource;
