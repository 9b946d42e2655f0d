import type { ApprovalReport } from '../../../report/approval.ts';
import type { Vote } from '../tally.ts';
import type { GitHubGate } from './gate.ts';
import * as text from './issue-text.ts';
import { type GitHubRequest } from './order.ts';
export interface Issue extends GitHubRequest {
    issue: number;
    issueTitle: string;
    issueUrl: string;
    isOpen: boolean;
    opened: number;
    /** Whether its text says that it is this run's. */
    seemsOwn: boolean;
}
export interface IssueHistory {
    firstTitle: string;
    /** Every way in which the action has ended it. */
    endings: GitHubRequest['status'][];
    /** When it was first closed by anyone else. */
    closed: {
        person: string;
        at: number;
    } | undefined;
}
interface Comment {
    user: {
        login: string;
        type: string;
    } | null;
    body?: string;
}
export declare class Issues {
    private readonly gate;
    private readonly known;
    private readonly started;
    private readonly writer;
    /** Endings that this step has begun but not yet announced. If a round fails half-way, the next one finishes them. */
    private readonly unfinishedEndings;
    private hasListed;
    constructor(gate: GitHubGate);
    /** In order of arrival. After the first time it asks only for what has changed since this step began. */
    all(): Promise<Issue[]>;
    open(): Promise<void>;
    history({ issue: issue_number, issueTitle }: Issue): Promise<IssueHistory>;
    comments({ issue: issue_number }: Issue): Promise<{
        comments: {
            id: number;
            node_id: string;
            url: string;
            body?: string;
            body_text?: string;
            body_html?: string;
            html_url: string;
            user: {
                name?: string | null;
                email?: string | null;
                login: string;
                id: number;
                node_id: string;
                avatar_url: string;
                gravatar_id: string | null;
                url: string;
                html_url: string;
                followers_url: string;
                following_url: string;
                gists_url: string;
                starred_url: string;
                subscriptions_url: string;
                organizations_url: string;
                repos_url: string;
                events_url: string;
                received_events_url: string;
                type: string;
                site_admin: boolean;
                starred_at?: string;
                user_view_type?: string;
            } | null;
            created_at: string;
            updated_at: string;
            issue_url: string;
            author_association: "COLLABORATOR" | "CONTRIBUTOR" | "FIRST_TIMER" | "FIRST_TIME_CONTRIBUTOR" | "MANNEQUIN" | "MEMBER" | "NONE" | "OWNER";
            performed_via_github_app?: {
                id: number;
                slug?: string;
                node_id: string;
                client_id?: string;
                owner: {
                    name?: string | null;
                    email?: string | null;
                    login: string;
                    id: number;
                    node_id: string;
                    avatar_url: string;
                    gravatar_id: string | null;
                    url: string;
                    html_url: string;
                    followers_url: string;
                    following_url: string;
                    gists_url: string;
                    starred_url: string;
                    subscriptions_url: string;
                    organizations_url: string;
                    repos_url: string;
                    events_url: string;
                    received_events_url: string;
                    type: string;
                    site_admin: boolean;
                    starred_at?: string;
                    user_view_type?: string;
                } | {
                    description?: string | null;
                    html_url: string;
                    website_url?: string | null;
                    id: number;
                    node_id: string;
                    name: string;
                    slug: string;
                    created_at: string | null;
                    updated_at: string | null;
                    avatar_url: string;
                };
                name: string;
                description: string | null;
                external_url: string;
                html_url: string;
                created_at: string;
                updated_at: string;
                permissions: {
                    issues?: string;
                    checks?: string;
                    metadata?: string;
                    contents?: string;
                    deployments?: string;
                    [key: string]: string | undefined;
                };
                events: string[];
                installations_count?: number;
            } | null;
            reactions?: {
                url: string;
                total_count: number;
                "+1": number;
                "-1": number;
                laugh: number;
                confused: number;
                heart: number;
                hooray: number;
                eyes: number;
                rocket: number;
            };
            edited: boolean;
        }[];
        receipts: text.Receipt[];
    }>;
    /** Explains how to approve to people who nearly did. Each is told once, so that nobody can make it fill the issue. */
    answerNearMisses({ issue }: Issue, comments: readonly Comment[]): Promise<void>;
    /** Puts the status in the issue's title, and opens or closes the issue to match. */
    setStatus({ issue, issueTitle }: Pick<Issue, 'issue' | 'issueTitle'>, status: Issue['status']): Promise<void>;
    writeReceipt({ issue }: Issue, report: ApprovalReport, votes: Vote[]): Promise<void>;
    private comment;
    /** Two runs may end one request at once. The one whose receipt came first tells Slack. */
    end(issue: Issue, report: ApprovalReport, votes: Vote[]): Promise<void>;
    private remember;
}
export {};
