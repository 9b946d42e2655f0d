/** What both sources of votes on GitHub share: who asks, who may answer, and how the API is asked. */
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import { type Send } from '../../network/github-api.ts';
import type { ApprovalSettings } from '../../options/approval-options.ts';
import type { ApprovalReport } from '../../report/approval.ts';
import { type Ancestry } from '../order/ancestry.ts';
import { type Tally, type Vote } from './tally.ts';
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
    readonly ancestry: Ancestry;
    signal: AbortSignal;
    private readonly http;
    private readonly api;
    private readonly writers;
    private authors;
    private hasBeenAnswered;
    constructor(settings: ApprovalSettings, group: string, context: Context, controls: Controls);
    close(): void;
    /** One try, since a write that is repeated blindly may take effect twice. A read is conditional. */
    ask<T>(permission: string, send: Send<{
        data: T;
    }>): Promise<T>;
    list<T>(permission: string, send: (page: {
        page: number;
        per_page: number;
    }) => Send<{
        data: T[];
    }>): Promise<T[]>;
    /** Starts `round` again after trouble that may pass, for `patience` milliseconds. Trouble never decides anything. */
    insist<T>(patience: number, round: () => Promise<T>): Promise<T>;
    voteOf(user: User, cast: Pick<Vote, 'decision' | 'comment' | 'at' | 'edited'>): Promise<Vote>;
    /** `settled` are the people whose votes were counted by an earlier step or attempt. */
    count(votes: readonly Vote[], request: {
        opened: number;
        expires: number;
        superseded: boolean;
    }, settled: readonly string[]): Promise<Tally>;
    report(facts: Pick<ApprovalReport, 'status'> & Partial<ApprovalReport>): ApprovalReport;
    /** `run` is the one whose request it is, if not this one. */
    tell(report: ApprovalReport, run?: {
        run: string;
        commit: string;
        number: string;
        branch: string;
    }): Promise<void>;
    private permits;
    private findAuthors;
}
export {};
