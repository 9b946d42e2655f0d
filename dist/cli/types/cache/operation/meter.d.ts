import type { Figures } from '../../report/report.ts';
/** Counts the files, bytes and time of one operation, for its progress and its report. */
export declare class Meter {
    readonly figures: Figures;
    private totalBytes;
    private readonly started;
    private readonly spent;
    private readonly onAdvance;
    constructor(onAdvance: Meter['onAdvance']);
    readonly advance: (files: number, bytes: number) => void;
    readonly addTransferred: (bytes: number) => void;
    setCounts(counts: Pick<Figures, 'files' | 'bytes'>): void;
    /** Forgets the files that were counted so far, but not the bytes that were transferred for them. */
    startOver(totalBytes?: number): void;
    timed<T>(part: keyof Meter['spent'], work: () => Promise<T>): Promise<T>;
    times(): {
        total: number;
        lookup: number;
        transfer: number;
    };
}
