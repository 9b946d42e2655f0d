/** The queue of one group, as it is stored. docs/reference/format.md describes it. */
declare const queueFormat = 1;
/** Describes a run to the other runs of its group. */
export interface RunInfo {
    /** For people: "CI #42, deploy". */
    title: string;
    url: string;
    /** Its repository and branch, tag or pull request. Only commits of one lane are compared. */
    lane: string;
    commit: string;
}
/** A job of GitHub's, which is alive until the API says that it has ended. */
export interface GitHubJobId {
    run: number;
    attempt: number;
    /** Absent if GitHub's runner does not give the job's id. The job then counts as alive until its run ends. */
    id?: number | undefined;
}
export interface Ticket {
    /** Random, and known to its owner alone until it is written here. */
    id: string;
    state: 'waiting' | 'holding' | 'superseded';
    runner: RunInfo;
    /** The most runs at once that this one was configured for. */
    slots: number;
    /** Whether its run is in a mode in which a newer run replaces it. */
    replaceable: boolean;
    /** The heartbeat, which rises with each write by the ticket's owner. */
    beat: number;
    /** How long `beat` may stand still, in milliseconds, unless it has a `job`. */
    lease: number;
    job?: GitHubJobId | undefined;
    /** `joined`, `granted` and `expires` are times on the owner's clock. The first two are only for display. */
    joined: number;
    granted?: number | undefined;
    /** After this time anyone may drop the ticket, unless it holds a slot: clocks are not trusted to end a turn. */
    expires: number;
    fence?: number | undefined;
    /** The run that replaced it. */
    by?: RunInfo | undefined;
}
export interface Queue {
    format: typeof queueFormat;
    group: string;
    /** Rises with every write, so that no two versions have the same bytes. */
    revision: number;
    /** The number of the last grant. Each grant gets the next one, so that a deploy target can refuse an older holder. */
    fence: number;
    /** In order of arrival. */
    tickets: Ticket[];
    /** Runs that have had their turn, oldest first. `plan` and `approve` keep their runs here too: see `RunRecord`. */
    served: RunInfo[];
}
export declare function emptyQueue(group: string): Queue;
/** Writing this changes nothing but proves that the read was current, since a write on top of a stale read fails. */
export declare const withNextRevision: (queue: Queue) => Queue;
/** A document that cannot be read may hide a holder, so it is never taken for an empty one. */
export declare function parseQueue(text: string): Queue;
export {};
