import { onOff, text } from '../kinds.ts';
import type { OptionSource, OptionTable } from '../option.ts';
import { defaultsOf, parseOptions } from '../parse-options.ts';
import { type GroupDimension, type GroupSettings, groupOptions, type RunSettings, runOptions } from './run-options.ts';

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

export const turnOptions: OptionTable<TurnSettings> = {
  ...runOptions,
  mode: {
    ...runOptions.mode,
    help:
      'While a run holds the group, later ones all wait (`queued`), wait and replace one another (`superseded`), ' +
      'or run beside it (`parallel`). A turn never cancels a holder, so `preempt` acts as `superseded`.',
  },
  release: {
    name: 'release',
    kind: onOff,
    help: "Give back the slot that an earlier step took, instead of waiting for one. Else the job's end does.",
    defaultHelp: '`false`',
    fronts: ['action'],
  },
};

export interface QueueQuery extends GroupSettings, Pick<RunSettings, 'store' | 'token'> {
  /** A ticket's id, or the start of it. */
  release?: string;
}

export const queueOptions: OptionTable<QueueQuery> = {
  ...groupOptions,
  store: runOptions.store,
  token: runOptions.token,
  release: {
    name: 'release',
    kind: text('ticket'),
    help: 'Take this ticket out of its queue, which frees its slot. The start of its id is enough.',
    refusesBlank: true,
  },
};

/** Checks what a user wrote, keyed by the options' public names. */
export function parseTurn(raw: Readonly<Record<string, unknown>>, source: OptionSource): TurnSettings {
  return { ...defaultsOf(turnOptions, source.front), ...parseOptions(turnOptions, raw, source) } as TurnSettings;
}

export function namesGroup({ per, environment, stage, group }: GroupSettings): boolean {
  return [per?.[0], environment, stage, group].some((part) => part !== undefined);
}
