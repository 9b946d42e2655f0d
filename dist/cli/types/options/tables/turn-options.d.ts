import type { OptionSource, OptionTable } from '../option.ts';
import { type GroupDimension, type GroupSettings, type RunSettings } from './run-options.ts';
export interface TurnSettings extends RunSettings {
    release?: boolean;
}
/** The options of a turn as the library takes them. */
export interface TurnOptions extends Partial<Omit<RunSettings, 'per' | 'wait' | 'lease'>> {
    per?: GroupDimension | readonly GroupDimension[];
    /** A duration such as `30m`, like `lease`. */
    wait?: string;
    lease?: string;
}
export declare const turnOptions: OptionTable<TurnSettings>;
export interface QueueQuery extends GroupSettings, Pick<RunSettings, 'store' | 'token'> {
    /** A ticket's id, or the start of it. */
    release?: string;
}
export declare const queueOptions: OptionTable<QueueQuery>;
/** Checks what a user wrote, keyed by the options' public names. */
export declare function parseTurn(raw: Readonly<Record<string, unknown>>, source: OptionSource): TurnSettings;
export declare function namesGroup({ per, environment, stage, group }: GroupSettings): boolean;
