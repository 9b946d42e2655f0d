import type { Figures } from '../../report/report.ts';

/** Counts the files, bytes and time of one operation, for its progress and its report. */
export class Meter {
  readonly figures: Figures = { files: 0, bytes: 0, bytesTransferred: 0 };
  private totalBytes: number | undefined;
  private readonly started = performance.now();
  private readonly spent = { lookup: 0, transfer: 0 };
  private readonly onAdvance: (figures: Figures, totalBytes: number | undefined) => void;

  constructor(onAdvance: Meter['onAdvance']) {
    this.onAdvance = onAdvance;
  }

  readonly advance = (files: number, bytes: number): void => {
    this.figures.files += files;
    this.figures.bytes += bytes;
    this.onAdvance(this.figures, this.totalBytes);
  };

  readonly addTransferred = (bytes: number): void => {
    this.figures.bytesTransferred += bytes;
  };

  setCounts(counts: Pick<Figures, 'files' | 'bytes'>): void {
    Object.assign(this.figures, counts);
  }

  /** Forgets the files that were counted so far, but not the bytes that were transferred for them. */
  startOver(totalBytes?: number): void {
    this.setCounts({ files: 0, bytes: 0 });
    this.totalBytes = totalBytes;
  }

  async timed<T>(part: keyof Meter['spent'], work: () => Promise<T>): Promise<T> {
    const start = performance.now();
    try {
      return await work();
    } finally {
      this.spent[part] += performance.now() - start;
    }
  }

  times() {
    const total = Math.round(performance.now() - this.started);
    return { total, lookup: Math.round(this.spent.lookup), transfer: Math.round(this.spent.transfer) };
  }
}
