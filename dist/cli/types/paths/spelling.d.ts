/** Gives the same text for names that Windows or macOS may treat as the same. */
export declare function foldName(name: string): string;
/** Whether a name has the form of a Windows short name, such as `RUNNER~1`. It may still be a file's only name. */
export declare function looksShort(name: string): boolean;
/** The name under which its folder lists what is at `path`. The real path would give a link the name of its target. */
export declare function longNameOnDisk(path: string): string;
/** An absolute Windows path without `\\?\`, with its drive in capitals and with long names. It follows no link. */
export declare function plainWindowsPath(written: string, longNameOf?: (path: string) => string): string;
