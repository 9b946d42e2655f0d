/** Load this with `import()`: it brings Octokit. */
import type { Context } from '../../context/context.ts';
import { type Call } from '../../network/call.ts';
import type { Http } from '../../network/http.ts';
import { type Patience } from '../../network/retry.ts';
import { type BuildState, type BuildWitness, type PullWitness, type RefWitness } from './witness.ts';
/** A list only ever shows that something is there. Lists lag and shift, so what one lacks is asked about by name. */
export declare class GitHubWitness implements PullWitness, BuildWitness {
    private readonly request;
    private readonly refusals;
    private questions;
    constructor(context: Context, token: string, http: Http, call: Call, patience: Patience);
    refs(assumedDefault: string): Promise<RefWitness>;
    isOpen(number: number): Promise<boolean>;
    stateOf(id: string): Promise<BuildState | undefined>;
    private readonly openPulls;
    private readonly ask;
}
