import type { Context } from '../../base/context.ts';
import type { Sender } from '../../network/retry.ts';
import type { BuildSource, BuildState, PullRequestSource, RefSource, ShortenName } from '../live-refs.ts';
/** GitHub's lists lag and shift between pages, so anything that a list lacks is also looked up by name. */
export declare class GitHubSource implements PullRequestSource, BuildSource {
    private readonly client;
    private readonly refusals;
    private scopeRequests;
    constructor(context: Context, token: string, sender: Sender);
    refs(assumedDefault: string, shorten: ShortenName): Promise<RefSource>;
    isOpen(number: number): Promise<boolean>;
    stateOf(id: string): Promise<BuildState | undefined>;
    close(): void;
    /** If this fails, it fails for every pull request, and is not sent again. */
    private readonly openPulls;
    private request;
    private requestOneScope;
}
