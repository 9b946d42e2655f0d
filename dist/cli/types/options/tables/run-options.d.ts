import type { OptionTable } from '../option.ts';
export type ConcurrencyMode = 'queued' | 'superseded' | 'preempt' | 'parallel';
export type GroupDimension = 'project' | 'workflow' | 'branch' | 'environment';
/** What names a group. */
export interface GroupSettings {
    /** Absent means the workflow, and the environment if there is one. */
    per?: GroupDimension[];
    environment?: string;
    stage?: string;
    /** A template. */
    group?: string;
}
/** How runs may overlap, as the user configured it. */
export interface RunSettings extends GroupSettings {
    mode: ConcurrencyMode;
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
export declare const groupOptions: OptionTable<GroupSettings>;
/** Every option that says how runs may overlap. `plan`, `turn` and `approve` each take some of them. */
export declare const runOptions: OptionTable<RunSettings>;
export declare function skipsStale({ stale, mode }: Pick<RunSettings, 'stale' | 'mode'>): boolean;
