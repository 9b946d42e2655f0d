/** The stored bytes cannot be used: damaged, or not what this job may restore. The message is a clause about the entry. */
export declare class BadEntry extends Error {
    readonly name = "BadEntry";
}
