export type Mode = 'queued' | 'superseded' | 'preempt' | 'parallel';
export type Per = 'project' | 'workflow' | 'branch' | 'environment';
/** What names a group. */
export interface GroupSettings {
    /** Absent means the workflow, and the environment if there is one. */
    per?: Per[];
    environment?: string;
    stage?: string;
    /** A template. */
    group?: string;
}
/** How runs may overlap, as the user configured it. */
export interface RunSettings extends GroupSettings {
    mode: Mode;
    slots: number;
    supersedePer: 'group' | 'branch';
    maxQueue: number;
    /** In milliseconds, like `lease`. */
    wait: number;
    lease: number;
    /** Absent means `skip` in the modes superseded and preempt, else `run`. */
    stale?: 'skip' | 'run';
    store?: string;
    token?: string;
}
export declare function skipsStale({ stale, mode }: Pick<RunSettings, 'stale' | 'mode'>): boolean;
