import type { Progress } from '../base/controls.ts';
export declare function progressLine({ name, phase, files, bytes, bytesTransferred, totalBytes }: Progress): string;
/** An `onProgress` for a log: a line for each cache every few seconds, and none for work that ends sooner. */
export declare function logProgress(write: (line: string) => void, now?: () => number): (progress: Progress) => void;
