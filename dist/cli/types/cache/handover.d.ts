import type { Identity } from '../keys/identity.ts';
import type { ErrorKind } from '../network/call.ts';
import type { ConfigFile } from '../options/config-file/config-file.ts';
import type { CacheOrigin } from '../options/tables/cache-settings.ts';
import type { RestoreStatus } from '../report/report.ts';
import type { Address } from '../stores/store.ts';
/** What one cache's restore tells its save. */
export interface Restored {
    identity: Identity;
    /** What a preset resolved to, so that the save need not look for a lock file or run a tool again. */
    origin?: CacheOrigin | undefined;
    /** Where relative paths started, in case the job has moved since. */
    workspace: string;
    status: RestoreStatus;
    /** The entry that was restored or found. */
    address?: Address;
    /** With the status `error`: the kind of error, if it came from the store. A library user may have stored this name. */
    trouble?: ErrorKind | undefined;
    /** The generations of entries that turned out to be damaged. */
    damaged: string[];
}
/** Plain JSON without secrets, for a front to carry from restore to save. It has one element for each cache. */
export interface Handover {
    caches: Restored[];
    /** The file that defined the caches, as the restore read it. The job may have changed or deleted it since. */
    configFile?: ConfigFile | undefined;
}
export interface Ending {
    job: 'passed' | 'failed' | 'cancelled';
    /** From the restore. Without it the keys are computed now. */
    handover?: Handover | undefined;
}
