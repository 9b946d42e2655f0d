/** Words an errno as `node:fs` would. */
export declare function systemError(errno: number, call: string, path?: string): Error;
