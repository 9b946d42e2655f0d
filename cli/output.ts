import type { Environment } from '../src/context/context.ts';
import { codeOf } from '../src/errors.ts';
import { plainLine } from '../src/report/plain.ts';
import { logProgress } from '../src/report/progress.ts';
import type { Progress } from '../src/report/report.ts';
import { ProgressBar } from './progress-bar.ts';

/** Everything the command prints. Standard output gets results only. */
export class Output {
  /** Set by `--json`. */
  json = false;
  readonly onProgress: (progress: Progress) => void;
  private readonly bar: ProgressBar | undefined;
  private readonly secrets = new Set<string>();

  constructor(env: Environment) {
    // Buildkite gives a job a pseudo-terminal, but what it shows is a log.
    const isWatched = process.stderr.isTTY && env.TERM !== 'dumb' && !env.CI && !env.BUILDKITE;
    const bar = isWatched ? new ProgressBar(process.stderr) : undefined;
    this.bar = bar;
    this.onProgress = bar ? (progress) => bar.update(progress) : logProgress((line) => this.log([line]));
    for (const stream of [process.stdout, process.stderr]) {
      stream.on('error', (error) => {
        // A reader such as `head` has seen enough, or the terminal has closed.
        if (codeOf(error) !== 'EPIPE' && codeOf(error) !== 'EIO') throw error;
      });
    }
  }

  hide(secret: string): void {
    // Masking a dummy such as "x" would garble every line.
    if (secret.length >= 8) this.secrets.add(secret);
  }

  /** The report under `--json`, else its lines. */
  result(report: object, lines: readonly string[]): void {
    this.write(process.stdout, this.json ? [JSON.stringify(report, undefined, 2)] : lines);
  }

  /** `lines` must be safe to print already. */
  log(lines: readonly string[]): void {
    this.write(process.stderr, lines);
  }

  note(message: string): void {
    this.log([plainLine(message)]);
  }

  warn(messages: readonly string[]): void {
    for (const message of messages) this.note(`warning: ${message}`);
  }

  error(message: string): void {
    this.note(`error: ${message}`);
  }

  private write(stream: NodeJS.WriteStream, lines: readonly string[]): void {
    this.bar?.clear();
    let text = lines.map((line) => `${line}\n`).join('');
    for (const secret of this.secrets) text = text.replaceAll(secret, '***');
    if (text !== '') stream.write(text);
  }
}
