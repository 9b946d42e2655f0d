/** A new name, which counts as in use until it is released or this process ends. */
export declare function reserveName(): string;
export declare function releaseName(name: string): void;
/** `modified` is when the file or folder of that name last changed, in milliseconds. */
export declare function isAbandoned(name: string, modified: number): boolean;
/** Restores in progress write to folders whose names start with this. They belong to no cache and no checksum. */
export declare const stagingPrefix = ".pitlane-staging-";
