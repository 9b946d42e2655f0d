/** Another run, as it describes itself. The text is untrusted: any run that can write the store may have written it. */
export interface OtherRun {
    title: string;
    url: string;
    commit: string;
}
export interface TurnReport {
    status: 'granted' | 'superseded' | 'full' | 'timed-out';
    group: string;
    /** In milliseconds. */
    waited: number;
    /** Rises with each grant of the group. Absent unless granted, and in the mode `parallel`. */
    fence?: number;
    /** The job held the group already. */
    reentered?: boolean;
    /** Why it was not granted, as sentences. */
    reason?: string;
}
export interface QueueRow extends OtherRun {
    ticket: string;
    /** Since when it has held or waited, in milliseconds since the epoch by its own clock. */
    since: number;
    fence?: number | undefined;
}
export interface QueueReport {
    groups: {
        group: string;
        holders: QueueRow[];
        waiters: QueueRow[];
    }[];
    released?: QueueRow & {
        group: string;
    };
}
export declare const turnExitCodes: {
    readonly granted: 0;
    readonly superseded: 4;
    readonly full: 5;
    readonly 'timed-out': 5;
};
export declare function describeRun({ title, url }: OtherRun): string;
export declare function positionLine(group: string, position: number, ahead: OtherRun): string;
export declare function grantedLine({ group, waited, fence, reentered }: TurnReport): string;
export declare const notCancelledLine: (reason: string) => string;
export declare function lossLine(group: string, clause: string): string;
export declare function queueText({ groups, released }: QueueReport, now: number): string[];
