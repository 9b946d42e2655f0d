/** Whether a half of the job happens at all. Each gives its reason as a sentence. */
import { type Omit } from '../archive/scan.ts';
import type { Cache } from './cache.ts';
import type { Ending } from './handover.ts';
import type { Operation } from './operation.ts';
type Half = 'restore' | 'save';
/** What the options and the run's rights say, whichever engine would do the work. */
export declare function whyForbidden(half: Half, { settings, context, location, scopes, keyring }: Cache): string | undefined;
/** What the way that the job ended says. */
export declare function whyNotAfter(job: Ending['job'], { settings }: Cache): string | undefined;
export declare const storedAlready = "The key was an exact hit, so its entry is stored already.";
/** Looks only as far as the first file. Like actions/cache, it warns only if not even a folder is there. */
export declare function whyEmpty({ cache, warnings }: Operation, omit: Omit): string | undefined;
/** For the native engine, which also needs a service that it can speak to. */
export declare function whySkipped(half: Half, { cache, warnings }: Operation): string | undefined;
export {};
