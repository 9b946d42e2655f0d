/** Decides whether a restore or a save happens at all. Each `why…` gives a sentence if not, and else `undefined`. */
import { type OnOmission } from '../archive/pack/scan.ts';
import type { Cache, Phase } from './cache.ts';
import type { Ending } from './handover.ts';
import type { Operation } from './operation/operation.ts';
/** Checks the options and the run's permissions, which apply to both engines. */
export declare function whyForbidden(phase: Phase, cache: Cache): string | undefined;
export declare function whyJobForbidsSave(job: Ending['job'], { settings }: Cache): string | undefined;
export declare const skip: (reason: string) => {
    status: 'skipped';
    reason: string;
};
export declare const storedAlready = "The key was an exact hit, so its entry is stored already.";
/** Scans only as far as the first file. Like actions/cache, it warns only if not even a folder exists. */
export declare function whyEmpty({ cache, warnings }: Operation, omit: OnOmission): string | undefined;
/** All the checks of the native engine, which also needs a home directory and a cache service that it supports. */
export declare function whySkipped({ phase, cache, warnings }: Operation): string | undefined;
