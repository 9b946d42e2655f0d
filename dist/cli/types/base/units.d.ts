/** Three significant digits in decimal units: `950 B`, `1.25 MB`, `412 MB`. */
export declare function formatBytes(bytes: number): string;
/** `85 ms`, `2.4 s`, `3 min 5 s`, `2 h 10 min`, `14 d 3 h`. */
export declare function formatDuration(milliseconds: number): string;
/** `61,204`, or with a noun `1 file` and `61,204 files`. */
export declare function formatCount(count: number, noun?: string, plural?: string): string;
/** `2026-03-01 14:05`, from ISO 8601. */
export declare function formatMinute(time: string): string;
