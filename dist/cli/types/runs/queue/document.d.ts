/** The queue of one group, as it is stored. docs/format.md describes it. */
export declare const queueFormat = 1;
/** The run that a ticket is for. */
export interface Runner {
    /** For people: "CI #42, deploy". */
    title: string;
    url: string;
    /** Its repository and branch, tag or pull request. Only commits of one lane are compared. */
    lane: string;
    commit: string;
}
/** A job of GitHub's, which is alive until the API says that it has ended. */
export interface Job {
    run: number;
    attempt: number;
    /** Absent where the runner does not tell it. Then the run's end counts. */
    id?: number | undefined;
}
export interface Ticket {
    /** Random, and known to its owner alone until it is written here. */
    id: string;
    state: 'waiting' | 'holding' | 'superseded';
    runner: Runner;
    /** The most runs at once that this one was configured for. */
    slots: number;
    /** Whether it came in a mode in which a newer run replaces it. */
    replaceable: boolean;
    /** Rises with each of its owner's writes. */
    beat: number;
    /** How long `beat` may stand still, in milliseconds, unless it has a `job`. */
    lease: number;
    job?: Job | undefined;
    /** By its owner's clock, like the next two. For people only. */
    joined: number;
    granted?: number | undefined;
    /** After this it can be dropped unasked, unless it holds a slot: no clock is trusted with that. */
    expires: number;
    fence?: number | undefined;
    /** The run that replaced it. */
    by?: Runner | undefined;
}
export interface Queue {
    format: typeof queueFormat;
    group: string;
    /** Rises with every write, so that no two versions have the same bytes. */
    revision: number;
    /** That of the last grant. */
    fence: number;
    /** In order of arrival. */
    tickets: Ticket[];
    /** Runs that have had their turn, oldest first. `plan` and `approve` keep their runs here too: see `RunRecord`. */
    served: Runner[];
}
export declare function emptyQueue(group: string): Queue;
/** A document that cannot be read may hide a holder, so it is never taken for an empty one. */
export declare function parseQueue(text: string): Queue;
