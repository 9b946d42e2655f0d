/**
 * Makes a folder below `root`, and those on the way. `root` itself is never opened up: a store that pitlane makes in
 * /tmp is its user's alone.
 */
export declare function makeSharedFolder(folder: string, root: string): Promise<void>;
/** Users who could replace the file anyway may write it too, which lets them mark it as used. */
export declare function shareFile(path: string): Promise<void>;
/** Sets a file's modification time to now. */
export declare function touch(path: string): Promise<void>;
