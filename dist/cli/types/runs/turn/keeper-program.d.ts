/** Receives its config over IPC and answers with an error, or '' once ready. Later messages are pids to track. */
export declare function runKeeper(): Promise<void>;
