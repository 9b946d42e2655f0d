/** Turns the definition of an option into a flag of Commander's. */
import { Option as Flag } from 'commander';
import type { Environment } from '../src/base/context.ts';
import { describeDefault, type Option } from '../src/options/option.ts';
import { refuserFor } from '../src/options/parse-options.ts';
import { contextOptions } from '../src/options/tables/command-options.ts';

const helpGroups = ['Options:', 'Advanced options:', 'Context (read from the CI system or git unless given):'] as const;

function helpGroupOf(option: Option): number {
  if (Object.values<Option>(contextOptions).includes(option)) return 2;
  return option.advanced ? 1 : 0;
}

const isOnByDefault = ({ kind, default: fallback }: Option): boolean => kind.shape === 'switch' && fallback === 'true';

/** A switch that is on already gets a flag that turns it off. */
export const flagNameOf = (option: Option): string => `--${isOnByDefault(option) ? 'no-' : ''}${option.name}`;

function helpOf(option: Option): string {
  const fallback = option.variables?.map((name) => `$${name}`).join(', else ') ?? describeDefault(option, 'command');
  const { shape } = option.kind;
  const notes = [shape === 'list' && 'Repeatable.', shape !== 'switch' && fallback && `Default: ${fallback}.`];
  return [isOnByDefault(option) && 'Turn off:', option.help, ...notes].filter(Boolean).join(' ').replaceAll('`', '');
}

function flagOf(option: Option, siblings: readonly Option[]): Flag {
  const isSwitch = option.kind.shape === 'switch';
  const flag = new Flag(`${flagNameOf(option)}${isSwitch ? '' : ` <${option.kind.placeholder}>`}`, helpOf(option));
  flag.helpGroup(helpGroups[helpGroupOf(option)] as string);
  if (isSwitch) return flag;
  return flag.argParser((value: string, earlier: string[] = []) => {
    // The shell turns `--key $UNSET --json` into `--key --json`, which must not make `--json` the key.
    if (siblings.some((sibling) => value === flagNameOf(sibling))) {
      refuserFor(option.name, { front: 'command' })(`needs a value, but ${value} follows it.`);
    }
    earlier.push(value);
    return earlier;
  });
}

/** Commander's flags for some options, in the order that help lists them. */
export function flagsOf(options: readonly Option[]): Map<Option, Flag> {
  return new Map(
    options.toSorted((a, b) => helpGroupOf(a) - helpGroupOf(b)).map((option) => [option, flagOf(option, options)]),
  );
}

/** A list if the flag is repeated, else its one value, else that of the option's environment variable. */
export function givenValue(option: Option, occurrences: unknown[], env: Environment): unknown {
  if (occurrences.length > 1) return occurrences;
  return occurrences[0] ?? option.variables?.map((name) => env[name]).find(Boolean);
}
