import type { Option } from '../option.ts';
export interface PluginTask {
    help: string;
    options: Readonly<Record<string, Option>>;
    /** Options that the task takes from the plugin's top level, unless it sets them itself. */
    inherits: readonly string[];
}
/** The plugin's keys that ask for other work than caching. Each holds a map of its options, or `true`. */
export declare const pluginTasks: {
    prune: {
        help: string;
        options: import("../option.ts").OptionTable<import("./prune-options.ts").PruneSettings>;
        inherits: string[];
    };
    plan: {
        help: string;
        options: import("../option.ts").OptionTable<import("./plan-options.ts").PlanSettings>;
        inherits: string[];
    };
    turn: {
        help: string;
        options: import("../option.ts").OptionTable<import("./turn-options.ts").TurnSettings>;
        inherits: string[];
    };
    approve: {
        help: string;
        options: import("../option.ts").OptionTable<import("./approval-options.ts").ApprovalSettings>;
        inherits: string[];
    };
};
export type TaskKey = keyof typeof pluginTasks;
