import type { OptionTable } from './option.ts';
import type { GroupSettings, RunSettings } from './run-settings.ts';
export declare const groupOptions: OptionTable<GroupSettings>;
/** Every option that says how runs may overlap. `plan`, `turn` and `approve` each take their share. */
export declare const runOptions: OptionTable<RunSettings>;
