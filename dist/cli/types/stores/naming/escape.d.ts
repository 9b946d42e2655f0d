/**
 * Names have to survive every store: file systems that ignore case, S3's keys, GitHub's ban on commas. Escaped text uses only
 * `a-z 0-9 . _ -`, with `!x` for an upper-case letter and `=hh` for any other byte. Escaping a prefix gives a prefix.
 * A whole name also has `@`.
 */
export declare function escapeText(text: string): string;
export declare function unescapeText(escaped: string): string;
/** Shortens text whose escaped form is too long for a folder name. A second call changes nothing more. */
export declare function fitForFolder(text: string): string;
/** A dot at either end is escaped too, as it would make `..`, a hidden folder, or a name that Windows changes. */
export declare function folderNameFor(text: string): string;
