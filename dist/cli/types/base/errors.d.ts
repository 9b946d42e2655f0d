/** The user asked for something that cannot work. Always fails the step, with exit code 2 and no stack trace. */
export declare class ConfigurationError extends Error {
    readonly name = "ConfigurationError";
}
export declare function messageOf(error: unknown): string;
/** The `code` of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
