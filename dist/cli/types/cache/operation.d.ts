import type { Pool } from '../archive/pool.ts';
import { type Call, type Trouble } from '../network/call.ts';
import type { Figures, Progress } from '../report/report.ts';
import type { Address, Store } from '../stores/store.ts';
import type { Cache } from './cache.ts';
import { type Chain, type Layer } from './chain.ts';
import type { Controls } from './controls.ts';
import { type Entry } from './entry.ts';
import { type Recollection } from './recollection.ts';
/** One restore or one save of one cache: its store, its deadline, and the figures that its report will give. */
export declare class Operation {
    readonly cache: Cache;
    readonly pool: Pool;
    readonly call: Call;
    readonly recollection: Recollection;
    readonly warnings: string[];
    readonly figures: Figures;
    /** Set when it ends in trouble with the store. */
    trouble: Trouble | undefined;
    totalBytes: number | undefined;
    private readonly phase;
    private readonly controls;
    private readonly started;
    private readonly times;
    private readonly expiry;
    private opened;
    private reader;
    constructor(phase: Progress['phase'], cache: Cache, pool: Pool, controls: Controls);
    store(): Promise<Store>;
    open(address: Address): Promise<Chain<Entry>>;
    /** A store that this run may only read cannot record the use, and the run is none the worse for it. */
    markUsed(layers: readonly Layer[]): Promise<void>;
    /** For work that the outcome can do without. It gets little time, and gives nothing on any trouble but a cancel. */
    aside<T>(work: (call: Call) => Promise<T>): Promise<T | undefined>;
    readonly advance: (files: number, bytes: number) => void;
    /** Forgets the files that were counted so far, but not the bytes that were moved for them. */
    startOver(totalBytes?: number): void;
    timed<T>(part: keyof Operation['times'], work: () => Promise<T>): Promise<T>;
    /**
     * The one place that decides what may fail a build: wrong configuration and a cancel do, and anything else becomes
     * the status `error`.
     */
    run<Verdict extends {
        status: string;
        reason: string;
    }>(work: () => Promise<Verdict>, task?: string): Promise<{
        files: number;
        bytes: number;
        bytesTransferred: number;
        status: 'error' | 'skipped';
        reason: string;
        failure?: 'error';
        name: string;
        key: string;
        keyParts: import("../report/report.ts").KeyPart[];
        paths: string[];
        store: string;
        times: {
            total: number;
            lookup: number;
            transfer: number;
        };
        warnings: string[];
    } | ({
        name: string;
    } & Verdict & {
        files: number;
        bytes: number;
        bytesTransferred: number;
        key: string;
        keyParts: import("../report/report.ts").KeyPart[];
        paths: string[];
        store: string;
        times: {
            total: number;
            lookup: number;
            transfer: number;
        };
        warnings: string[];
    })>;
    private setback;
}
