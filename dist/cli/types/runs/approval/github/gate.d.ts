/** What both sources of votes on GitHub share: who asks, who may answer, and how the API is asked. */
import type { Context } from '../../../base/context.ts';
import { type Controls } from '../../../base/controls.ts';
import type { ApprovalSettings } from '../../../options/tables/approval-options.ts';
import { type Ancestry } from '../../../platforms/ancestry.ts';
import { GitHubClient } from '../../../platforms/github/client.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
import { type Tally, type Vote } from '../tally.ts';
type User = {
    login?: string;
    type?: string;
} | null | undefined;
export declare class GitHubGate {
    readonly settings: ApprovalSettings;
    readonly context: Context;
    readonly controls: Controls;
    /** Names the gate among all runs that share it. */
    readonly group: string;
    readonly warnings: string[];
    /** The client makes one try of each request, since a write that is repeated blindly may take effect twice. */
    readonly client: GitHubClient;
    readonly ancestry: Ancestry;
    signal: AbortSignal;
    private readonly writers;
    private authors;
    private hasBeenAnswered;
    constructor(settings: ApprovalSettings, group: string, context: Context, controls: Controls);
    close(): void;
    /** Starts `round` again after a transient error, for `timeLimit` milliseconds. An error never decides a gate. */
    retry<T>(timeLimit: number, round: () => Promise<T>): Promise<T>;
    voteOf(user: User, cast: Pick<Vote, 'decision' | 'comment' | 'at' | 'edited'>): Promise<Vote>;
    /** `settled` are the people whose votes were counted by an earlier step or attempt. */
    count(votes: readonly Vote[], request: {
        opened: number;
        expires: number;
        superseded: boolean;
    }, settled: readonly string[]): Promise<Tally>;
    report(fields: Pick<ApprovalReport, 'status'> & Partial<ApprovalReport>): ApprovalReport;
    /** Tells Slack. `other` is given if the request is another run's. */
    notify(report: ApprovalReport, other?: {
        run: string;
        commit: string;
        number: string;
        branch: string;
    }): Promise<void>;
    private sendOnce;
    private permits;
    private findAuthors;
}
export {};
