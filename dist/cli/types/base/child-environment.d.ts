/** The variables that each kind of child process gets. A secret of pitlane's reaches only those that need it. */
import type { Environment } from './context.ts';
declare const withheld: {
    /** The user's own command gets all but the signing key, with which a build script could sign its own entries. */
    command: RegExp[];
    /** `buildkite-agent`, which puts the job's variables into the steps that it uploads. */
    agent: RegExp[];
    /** The process that runs GitHub's own cache client. */
    toolkit: RegExp[];
    /** A turn's keeper. To renew the store's credentials, a profile's program may have to ask GitHub who the job is. */
    keeper: RegExp[];
    /** git, a package manager and the like. The job's own credentials stay. */
    tool: RegExp[];
};
export declare function environmentFor(child: keyof typeof withheld, env: Environment): Environment;
export {};
