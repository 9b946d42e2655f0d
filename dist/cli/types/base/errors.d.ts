/** The user asked for something that cannot work. Always fails the step, with exit code 2 and no stack trace. */
export declare class ConfigurationError extends Error {
    readonly name = "ConfigurationError";
}
export declare function messageOf(error: unknown): string;
/** The `code` of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
/** Gives what `read` gives, or nothing if the file system refuses, as for a path that is missing or unreadable. */
export declare function unlessFsError<T>(read: () => T): T | undefined;
/** Runs a call whose failure does no harm, such as setting the time of another user's folder. Says if it worked. */
export declare function ignoreFsError(action: () => void): boolean;
