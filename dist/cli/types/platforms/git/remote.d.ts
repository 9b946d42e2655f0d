/** `host/owner/name` for any spelling of a hosted remote, without credentials. A path on disk gives nothing. */
export declare function repositoryOf(remote: string): string | undefined;
