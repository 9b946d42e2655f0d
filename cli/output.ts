import type { Environment } from '../src/base/context.ts';
import type { Progress } from '../src/base/controls.ts';
import { codeOf, messageOf } from '../src/base/errors.ts';
import { plainLine } from '../src/report/plain.ts';
import { logProgress } from '../src/report/progress.ts';
import { Secrets, secretsIn } from '../src/report/secrets.ts';
import type { Section } from '../src/report/section.ts';
import { exitCodes } from './exit-codes.ts';
import { ProgressBar } from './progress-bar.ts';
import { wrap } from './wrap.ts';

/** Everything the command prints. Standard output gets results only. */
export class Output {
  /** Set by `--json`. */
  json = false;
  /** Set by `--verbose`. */
  verbose = false;
  /** Set when standard output only describes finished work, so that a failure to write it does not fail the command. */
  isOnlyLog = false;
  readonly onProgress: (progress: Progress) => void;
  private readonly bar: ProgressBar | undefined;
  private readonly secrets = new Secrets();
  private readonly isLog: boolean;
  private hasLostOutput = false;

  constructor(env: Environment) {
    // Buildkite gives a job a pseudo-terminal, but what it shows is a log.
    this.isLog = env.TERM === 'dumb' || Boolean(env.CI || env.BUILDKITE);
    const bar = this.isInteractive(process.stderr) ? new ProgressBar(process.stderr) : undefined;
    this.bar = bar;
    for (const secret of secretsIn(env)) this.hide(secret);
    this.onProgress = bar ? (progress) => bar.update(progress) : logProgress((line) => this.log([line]));
    // If the log cannot be written, the work goes on, and there is nowhere to report the error.
    process.stderr.on('error', () => undefined);
    process.stdout.on('error', (error) => this.onLostOutput(error));
  }

  private isInteractive(stream: NodeJS.WriteStream): boolean {
    return stream.isTTY && !this.isLog;
  }

  private onLostOutput(error: unknown): void {
    // A reader such as `head` has seen enough, or the terminal has closed.
    if (codeOf(error) === 'EPIPE' || codeOf(error) === 'EIO' || this.hasLostOutput) return;
    this.hasLostOutput = true;
    const message = `Standard output cannot be written: ${messageOf(error)}.`;
    if (this.isOnlyLog && !this.json) {
      this.warn([message]);
      return;
    }
    this.error(message);
    process.once('exit', () => {
      process.exitCode ||= exitCodes.failed;
    });
  }

  hide(secret: string): void {
    this.secrets.add(secret);
  }

  /** The report under `--json`, else its lines. */
  result(report: object, lines: readonly string[]): void {
    const json = (): string => JSON.stringify(this.secrets.hideIn(report), undefined, 2);
    this.write(process.stdout, this.json ? [json()] : lines.map((line) => this.secrets.hide(line)));
  }

  /** Like `result`, for a report that is told in sections. Under `--json` those go to standard error. */
  resultInSections(report: object, sections: readonly Section[]): void {
    this.writeSections(this.json ? process.stderr : process.stdout, sections);
    this.result(report, []);
  }

  logSections(sections: readonly Section[]): void {
    this.writeSections(process.stderr, sections);
  }

  /** Like `result`, but hides nothing, for a result that is itself a secret. */
  reveal(report: object, lines: readonly string[]): void {
    this.write(process.stdout, this.json ? [JSON.stringify(report, undefined, 2)] : lines);
  }

  /** `lines` must be safe to print already. */
  log(lines: readonly string[]): void {
    const hidden = lines.map((line) => this.secrets.hide(line));
    this.write(process.stderr, hidden);
  }

  note(message: string): void {
    this.writeProse(process.stderr, [plainLine(message)]);
  }

  warn(messages: readonly string[]): void {
    for (const message of messages) this.note(`warning: ${message}`);
  }

  error(message: string): void {
    this.note(`error: ${message}`);
  }

  /** In a terminal, the example in a slip's remedy keeps a line of its own, so that wrapping does not split it. */
  slip(message: string): void {
    const [problem = '', ...example] = message.split('\n');
    if (!this.isInteractive(process.stderr)) {
      this.error([problem, ...example].join(' '));
      return;
    }
    this.error(problem);
    this.log(example.map((line) => plainLine(`  ${line}`)));
  }

  /** A terminal cannot fold, so it gets only the essentials. A log gets all, as its run cannot cheaply be repeated. */
  private writeSections(stream: NodeJS.WriteStream, sections: readonly Section[]): void {
    const isBrief = this.isInteractive(stream) && !this.verbose;
    const lines = sections.flatMap(({ title, details, essentials }) => [title, ...(isBrief ? essentials : details)]);
    const isCutShort = ({ details, essentials }: Section): boolean =>
      essentials.length > 0 && essentials.length < details.length;
    if (isBrief && sections.some(isCutShort)) lines.push('Add --verbose for more detail.');
    this.writeProse(stream, lines);
  }

  /** Secrets are hidden first, because one that a line break has split would not be recognised. */
  private writeProse(stream: NodeJS.WriteStream, lines: readonly string[]): void {
    const hidden = lines.map((line) => this.secrets.hide(line));
    const width = stream.columns || 80;
    this.write(stream, this.isInteractive(stream) ? hidden.flatMap((line) => wrap(line, width)) : hidden);
  }

  private write(stream: NodeJS.WriteStream, lines: readonly string[]): void {
    this.bar?.clear();
    if (lines.length > 0) stream.write(`${lines.join('\n')}\n`);
  }
}
