/** Is sent its charge, answers with what is wrong or with an empty text, and may then be sent a command's process id. */
export declare function runKeeper(): Promise<void>;
