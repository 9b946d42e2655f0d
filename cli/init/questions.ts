/** Turns the definition of an option into a question. */
import type { Readable, Writable } from 'node:stream';
import * as clack from '@clack/prompts';
import { ConfigurationError } from '../../src/base/errors.ts';
import { formatCount } from '../../src/base/units.ts';
import { defaultOf, describeDefault, type Front, type Option } from '../../src/options/option.ts';
import { refuserFor } from '../../src/options/parse-options.ts';
import { printable } from '../../src/report/plain.ts';
import { prompts } from './prompts.ts';
import { listOf, type Mapping } from './values.ts';

export class Interrupted extends Error {}

export interface Terminal {
  input: Readable;
  output: Writable;
  signal?: AbortSignal;
}

/** Checks an answer for what the option's parser does not, such as a template's syntax. Throws a ConfigurationError. */
export type AnswerCheck = (option: Option, value: unknown) => void;

/** The questions about the options of one step. */
export interface Form {
  title: string;
  options: Option[];
  /** The names of the options that are always asked for. The others are offered in a list. */
  alwaysAsked: string[];
  /** Answers that flags gave. They are not asked for. */
  given: Mapping;
  suggested: Mapping;
  check: AnswerCheck;
  checkAll(answers: Mapping): unknown;
}

const withoutBackticks = (help: string): string => help.replaceAll('`', '');

function unlessCancelled<Value>(answer: Value | symbol): Value {
  if (clack.isCancel(answer)) throw new Interrupted();
  return answer as Value;
}

async function problemOf(check: () => unknown): Promise<string | undefined> {
  try {
    await check();
    return undefined;
  } catch (error) {
    if (error instanceof ConfigurationError) return error.message;
    throw error;
  }
}

/** An answer as YAML should hold it, or nothing if it is empty. Throws what the option's parser throws. */
function writtenValue(option: Option, answer: unknown, front: Front): unknown {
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
  async ask(option: Option, suggested: unknown, front: Front = 'command', check?: AnswerCheck): Promise<unknown> {
    const answer = this.terminal ? await this.prompt(option, suggested, front, check) : suggested;
    return writtenValue(option, answer, front);
  }

  /** For an option whose values the project decides, such as its jobs. */
  async pick(option: Option, choices: string[], suggested: string[]): Promise<string[]> {
    if (!this.terminal || choices.length < 2) return suggested;
    const shape = option.kind.shape === 'list' ? 'list' : 'choice';
    const initial = shape === 'list' ? suggested : suggested[0];
    const answer = await this.prompt({ ...option, kind: { ...option.kind, shape, choices } }, initial, 'command');
    return listOf(answer).map(String);
  }

  /** Shows what the next questions are about. Without a terminal, the notes at the end say the same. */
  show(title: string, lines: readonly string[]): void {
    if (this.terminal) clack.log.info([title, ...lines].map(printable).join('\n'), this.terminal);
  }

  async confirm(message: string): Promise<boolean> {
    return !this.terminal || unlessCancelled<boolean>(await clack.confirm({ ...this.terminal, message }));
  }

  /** Resolves to the answers that differ from the defaults. Asks again while they do not go together. */
  async fill(form: Form, front: Front): Promise<Mapping> {
    const { title, options, alwaysAsked, given, check, checkAll } = form;
    const answers = { ...form.suggested, ...given };
    const unanswered = options.filter(({ name }) => !(name in given));
    const checkedAnswers = (): Mapping => {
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
    // This refuses a wrong flag before the first question is asked.
    checkedAnswers();
    if (!this.terminal) await checkAll(checkedAnswers());
    else clack.log.step(title, this.terminal);
    while (this.terminal) {
      await askAll(unanswered.filter(({ name }) => alwaysAsked.includes(name)));
      await askAll(await this.offer(unanswered.filter(({ name }) => !alwaysAsked.includes(name))));
      const problem = await problemOf(() => checkAll(checkedAnswers()));
      if (!problem) break;
      clack.log.error(problem, this.terminal);
    }
    return checkedAnswers();
  }

  /** Asks which further options to set. The advanced ones are folded into one line, which opens a second list. */
  private async offer(options: Option[]): Promise<Option[]> {
    const choose = async (message: string, some: Option[], more: { value: string; label: string }[] = []) => {
      const lines = some.map(({ name, help }) => ({ value: name, label: name, hint: withoutBackticks(help) }));
      const question = { ...this.terminal, message, options: [...lines, ...more], required: false, maxItems: 12 };
      return unlessCancelled<string[]>(await clack.multiselect(question));
    };
    const advanced = options.filter((option) => option.advanced);
    const fold =
      advanced.length > 0 ? [{ value: '', label: `${formatCount(advanced.length, 'advanced option')}…` }] : [];
    const usual = options.filter((option) => !option.advanced);
    const names = await choose('Do you want to set anything else? Enter alone goes on.', usual, fold);
    if (names.includes('')) names.push(...(await choose('Advanced options', advanced)));
    return options.filter(({ name }) => names.includes(name));
  }

  private async prompt(option: Option, suggested: unknown, front: Front, check?: AnswerCheck): Promise<unknown> {
    const { shape, choices, expects } = option.kind;
    const { question = `${option.name}: ${withoutBackticks(option.help)}`, labels, empty } = prompts[option.name] ?? {};
    const common = { ...this.terminal, message: question };
    const initial = suggested ?? defaultOf(option, front);
    const fallback = describeDefault(option, front);
    const unset = empty ?? (fallback ? `default: ${withoutBackticks(fallback)}` : 'none');
    if (shape === 'switch') {
      return unlessCancelled(await clack.confirm({ ...common, initialValue: String(initial) === 'true' }));
    }
    const options = (choices ?? []).map((value) => ({ value, label: labels?.[value] ?? printable(value) }));
    if (choices && shape === 'list') {
      const initialValues = listOf(initial).map(String);
      const list = { ...common, options, initialValues, cursorAt: initialValues[0], required: false, maxItems: 12 };
      return unlessCancelled(await clack.multiselect(list));
    }
    if (choices) {
      if (initial === undefined) options.unshift({ value: '', label: unset });
      return unlessCancelled(await clack.select({ ...common, options, initialValue: String(initial ?? '') }));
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
      const placeholder = shape === 'number' && !empty ? `${expects}; ${unset}` : unset;
      const initialValue = suggested === undefined ? undefined : String(suggested);
      return unlessCancelled(await clack.text({ ...common, placeholder, initialValue, validate: validator([]) }));
    }
    const lines: string[] = [];
    for (;;) {
      const line = unlessCancelled<string | undefined>(
        await clack.text({
          ...common,
          message: lines.length > 0 ? 'Another one?' : common.message,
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
