export interface Progress {
    /** The cache's name. */
    name: string;
    phase: 'restore' | 'save' | 'verify';
    files: number;
    bytes: number;
    bytesTransferred: number;
    /** Absent while the tree is still being scanned. */
    totalBytes?: number;
}
/** How a caller watches and stops work. */
export interface Controls {
    /** On abort, the call cleans up and then rejects with the signal's reason. */
    signal?: AbortSignal;
    /** Called often; the caller decides how much of it to show. */
    onProgress?: (progress: Progress) => void;
    /** Told every secret that pitlane learns, such as a URL's signature, before it is used. */
    onSecret?: (secret: string) => void;
    /** Told of a wait that would otherwise look like a hang, as a whole sentence. */
    onNotice?: (notice: string) => void;
}
/** The caller's signal, or one that never aborts. */
export declare const signalOf: ({ signal }: Controls) => AbortSignal;
/** What cancels a job. Buildkite's agent for Windows sends CTRL_BREAK, which Node calls SIGBREAK. */
export declare const cancelSignals: readonly NodeJS.Signals[];
