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
      'What happens to new runs while one of their group holds the slot. With `queued`, they all wait their turn. ' +
      'With `superseded`, they wait, and each replaces those that were waiting before it. With `parallel`, they ' +
      'all run at once. `turn` never cancels a run that holds a slot, so `preempt` acts like `superseded`.',
  },
  release: {
    name: 'release',
    kind: onOff,
    help:
      'Give back the slot that an earlier step of this job took, instead of waiting for one. Without such a step, ' +
      'the job holds its slot until it ends.',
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
    help:
      'Remove the run with this ticket from its queue, which frees its slot. `pitlane queue` lists the tickets, ' +
      'and the first characters of an id are enough.',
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
