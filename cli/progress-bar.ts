import type { Progress } from '../src/base/controls.ts';
import { progressLine } from '../src/report/progress.ts';

const frameMs = 100;

function bar({ bytes, totalBytes }: Progress, width: number, frame: number): string {
  // Until the size is known, a marker sweeps across.
  const drawn = totalBytes
    ? '#'.repeat(Math.floor(width * Math.min(1, bytes / totalBytes)))
    : `${'-'.repeat(frame % (width - 2))}###`;
  return `[${drawn.padEnd(width, '-')}]`;
}

/** A line for each cache at the bottom of a terminal, redrawn in place. Quick work draws nothing. */
export class ProgressBar {
  private readonly stream: NodeJS.WriteStream;
  private readonly latest = new Map<string, Progress>();
  private timer: NodeJS.Timeout | undefined;
  private linesShown = 0;
  private frame = 0;

  constructor(stream: NodeJS.WriteStream) {
    this.stream = stream;
  }

  update(progress: Progress): void {
    this.latest.set(progress.name, progress);
    this.timer ??= setInterval(() => this.draw(), frameMs).unref();
  }

  /** Leaves the screen as it was. The next update brings the bar back. */
  clear(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.latest.clear();
    if (this.linesShown > 0) this.stream.write(this.eraseSequence());
    this.linesShown = 0;
  }

  private eraseSequence(): string {
    return `\r${this.linesShown > 1 ? `\x1b[${this.linesShown - 1}A` : ''}\x1b[J`;
  }

  private draw(): void {
    const columns = this.stream.columns || 80;
    const width = columns >= 100 ? 24 : 10;
    this.frame++;
    const lines = [...this.latest.values()]
      .slice(0, Math.max(1, (this.stream.rows || 24) - 1))
      .map((progress) => `${bar(progress, width, this.frame)} ${progressLine(progress)}`.slice(0, columns - 1));
    // Wrapping is off while drawing: wide characters would otherwise add lines that the next redraw would not erase.
    this.stream.write(`${this.eraseSequence()}\x1b[?7l${lines.join('\n')}\x1b[?7h`);
    this.linesShown = lines.length;
  }
}
