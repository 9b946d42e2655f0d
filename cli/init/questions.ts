/** Turns the definition of an option into a question. */
import type { Readable, Writable } from 'node:stream';
import * as clack from '@clack/prompts';
import { ConfigurationError } from '../../src/base/errors.ts';
import { defaultOf, describeDefault, type Front, type Option } from '../../src/options/option.ts';
import { refuserFor } from '../../src/options/parse-options.ts';
import { listOf, type Written } from './platform.ts';

export class Interrupted extends Error {}

export interface Terminal {
  input: Readable;
  output: Writable;
  signal?: AbortSignal;
}

/** What only the user of a value can tell. Throws a ConfigurationError. */
export type Check = (option: Option, value: unknown) => void;

/** Some options that end up in one step. */
export interface Form {
  title: string;
  options: Option[];
  /** The names of those that are always asked. The others are offered. */
  first: string[];
  /** Answers that flags gave. They are not asked for. */
  given: Written;
  suggested: Written;
  check: Check;
  checkAll(answers: Written): unknown;
}

const plain = (help: string): string => help.replaceAll('`', '');

function answered<Value>(answer: Value | symbol): Value {
  if (clack.isCancel(answer)) throw new Interrupted();
  return answer as Value;
}

async function complaintOf(check: () => unknown): Promise<string | undefined> {
  try {
    await check();
    return undefined;
  } catch (error) {
    if (error instanceof ConfigurationError) return error.message;
    throw error;
  }
}

/** An answer as YAML should hold it, or nothing if it is empty. Throws what the option's parser throws. */
export function writtenValue(option: Option, answer: unknown, front: Front): unknown {
  if (String(answer ?? '').trim() === '') return undefined;
  const parsed = option.kind.parse(answer, refuserFor(option.name, { front }));
  const { shape } = option.kind;
  if (shape === 'list' || shape === 'text' || shape === 'switch') return parsed;
  const word = String(answer).trim();
  if (shape === 'number') return /^\d+$/.test(word) ? Number(word) : word;
  return /^(true|false)$/i.test(word) ? word.toLowerCase() === 'true' : word.toLowerCase();
}

/** Without a terminal, every question takes what is suggested. */
export class Questions {
  private readonly terminal: Terminal | undefined;

  constructor(terminal?: Terminal) {
    this.terminal = terminal;
  }

  /** Resolves to the answer as it will be written. */
  async ask(option: Option, suggested: unknown, front: Front = 'command', check?: Check): Promise<unknown> {
    const answer = this.terminal ? await this.prompt(option, suggested, front, check) : suggested;
    return writtenValue(option, answer, front);
  }

  /** For an option whose values the project decides, such as its jobs. */
  async pick(option: Option, choices: string[], suggested: string[]): Promise<string[]> {
    if (!this.terminal || choices.length < 2) return suggested;
    const shape = option.kind.shape === 'list' ? 'list' : 'choice';
    const initial = shape === 'list' ? suggested : suggested[0];
    return listOf(await this.prompt({ ...option, kind: { ...option.kind, shape, choices } }, initial, 'command')).map(
      String,
    );
  }

  async confirm(message: string): Promise<boolean> {
    return !this.terminal || answered<boolean>(await clack.confirm({ ...this.terminal, message }));
  }

  /** Resolves to the answers that differ from the defaults. Asks again while they do not go together. */
  async fill(form: Form, front: Front): Promise<Written> {
    const { title, options, first, given, check, checkAll } = form;
    const answers = { ...form.suggested, ...given };
    const open = options.filter(({ name }) => !(name in given));
    const settled = (): Written => {
      const entries = options.flatMap((option) => {
        const value = writtenValue(option, answers[option.name], front);
        if (value !== undefined) check(option, value);
        const isDefault = String(value) === String(defaultOf(option, front)) && option.name !== 'mode';
        return value === undefined || isDefault ? [] : [[option.name, value]];
      });
      return Object.fromEntries(entries);
    };
    const askAll = async (some: Option[]): Promise<void> => {
      for (const option of some) answers[option.name] = await this.ask(option, answers[option.name], front, check);
    };
    settled();
    if (!this.terminal) await checkAll(settled());
    else clack.log.step(title, this.terminal);
    while (this.terminal) {
      await askAll(open.filter(({ name }) => first.includes(name)));
      await askAll(await this.offer(open.filter(({ name }) => !first.includes(name))));
      const complaint = await complaintOf(() => checkAll(settled()));
      if (!complaint) break;
      clack.log.error(complaint, this.terminal);
    }
    return settled();
  }

  /** The advanced options are one line of the list, until that is chosen. */
  private async offer(options: Option[]): Promise<Option[]> {
    const choose = async (message: string, some: Option[], more: { value: string; label: string }[] = []) => {
      const lines = some.map(({ name, help }) => ({ value: name, label: name, hint: plain(help) }));
      const question = { ...this.terminal, message, options: [...lines, ...more], required: false, maxItems: 12 };
      return answered<string[]>(await clack.multiselect(question));
    };
    const advanced = options.filter((option) => option.advanced);
    const fold = advanced.length > 0 ? [{ value: '', label: `${advanced.length} advanced options…` }] : [];
    const usual = options.filter((option) => !option.advanced);
    const names = await choose('Set anything else? Enter alone goes on.', usual, fold);
    if (names.includes('')) names.push(...(await choose('Advanced options', advanced)));
    return options.filter(({ name }) => names.includes(name));
  }

  private async prompt(option: Option, suggested: unknown, front: Front, check?: Check): Promise<unknown> {
    const { shape, choices, expects } = option.kind;
    const common = { ...this.terminal, message: `${option.name}: ${plain(option.help)}` };
    const initial = suggested ?? defaultOf(option, front);
    const fallback = describeDefault(option, front);
    const unset = fallback ? `default: ${plain(fallback)}` : 'none';
    if (shape === 'switch') {
      return answered(await clack.confirm({ ...common, initialValue: String(initial) === 'true' }));
    }
    const options = (choices ?? []).map((value) => ({ value, label: value }));
    if (choices && shape === 'list') {
      const initialValues = listOf(initial).map(String);
      const question = { ...common, options, initialValues, cursorAt: initialValues[0], required: false, maxItems: 12 };
      return answered(await clack.multiselect(question));
    }
    if (choices) {
      if (initial === undefined) options.unshift({ value: '', label: unset });
      return answered(await clack.select({ ...common, options, initialValue: String(initial ?? '') }));
    }
    const validator = (earlier: string[]) => (typed: string | undefined) => {
      try {
        const value = writtenValue(option, shape === 'list' ? [...earlier, typed ?? ''] : typed, front);
        if (value !== undefined) check?.(option, value);
        return undefined;
      } catch (error) {
        if (error instanceof ConfigurationError) return error.message;
        throw error;
      }
    };
    if (shape !== 'list') {
      const placeholder = shape === 'number' ? `${expects}; ${unset}` : unset;
      const initialValue = suggested === undefined ? undefined : String(suggested);
      return answered(await clack.text({ ...common, placeholder, initialValue, validate: validator([]) }));
    }
    const lines: string[] = [];
    for (;;) {
      const line = answered<string | undefined>(
        await clack.text({
          ...common,
          ...(lines.length > 0 && { message: `${option.name}: another?` }),
          placeholder: 'one at a time; Enter alone ends the list',
          initialValue: listOf(suggested).map(String)[lines.length],
          validate: validator(lines),
        }),
      );
      if (!line?.trim()) return lines;
      lines.push(line);
    }
  }
}
