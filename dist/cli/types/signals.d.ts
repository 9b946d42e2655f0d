/** What cancels a job. Buildkite's agent for Windows sends CTRL_BREAK, which Node calls SIGBREAK. */
export declare const cancelSignals: readonly NodeJS.Signals[];
