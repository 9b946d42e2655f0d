export declare const onWindows: boolean;
export declare function nameFromBytes(bytes: Buffer): string;
export declare function bytesFromName(name: string): Buffer;
/** What to hand to `node:fs` for a path that may hold such a name. */
export declare function fsPath(path: string): string | Buffer;
export declare function readNames(directory: string): string[];
export declare function realPathOf(path: string): string;
export declare function realPathIfAny(path: string): string | undefined;
