import { type Call, type ErrorKind } from '../../network/call.ts';
import type { Operation } from './operation.ts';
/** Runs `work` within the deadline and closes the store. `errorKind` is set if an error of the store ended the work. */
export declare function runOperation<Summary extends {
    status: string;
    reason: string;
}>({ phase, cache, controls, deadline, meter, pool, session, warnings }: Operation, work: () => Promise<Summary>, task?: string): Promise<{
    outcome: {
        files: number;
        bytes: number;
        bytesTransferred: number;
        kernel?: 'native' | 'typescript';
        kernelReason?: string;
        status: 'error' | 'skipped';
        reason: string;
        failure?: 'error';
        times: {
            total: number;
            lookup: number;
            transfer: number;
        };
        name: string;
        key: string;
        keyParts: import("../../index.ts").KeyPart[];
        paths: string[];
        store: string;
        warnings: string[];
        configFile?: string | undefined;
    } | ({
        name: string;
    } & Summary & {
        files: number;
        bytes: number;
        bytesTransferred: number;
        kernel?: 'native' | 'typescript';
        kernelReason?: string;
        times: {
            total: number;
            lookup: number;
            transfer: number;
        };
        key: string;
        keyParts: import("../../index.ts").KeyPart[];
        paths: string[];
        store: string;
        warnings: string[];
        configFile?: string | undefined;
    });
    errorKind: ErrorKind | undefined;
}>;
/** For work that the outcome can do without. It gets little time, and any error but a cancel gives `undefined`. */
export declare function runOptional<T>(operation: Operation, work: (call: Call) => Promise<T>): Promise<T | undefined>;
