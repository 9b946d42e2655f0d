/** One way in which the nearest entry is not what a cache asked for. */
export interface Cause {
    kind: 'file' | 'key-part' | 'variable' | 'key' | 'restore-keys' | 'scope' | 'paths' | 'failed-job' | 'incomplete' | 'earlier-release' | 'base' | 'signature' | 'unusable' | 'timing' | 'no-entry';
    /** A whole sentence. */
    text: string;
    /** A short clause that names what differs, where more is known than `kind` says: "package-lock.json changed". */
    brief?: string;
}
/** Why a restore was no exact hit. It holds no variable's value. */
export interface Explanation {
    nearest?: {
        /** With `$NAME` for a variable. Absent where a variable's value could not be told from the rest. */
        key?: string | undefined;
        scope?: string | undefined;
        /** ISO 8601. */
        created?: string | undefined;
    };
    causes: Cause[];
    /** What could not be looked at, as a whole sentence. */
    limit?: string | undefined;
}
