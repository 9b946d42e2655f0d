export type LinkKind = 'file' | 'dir';
/** What is known of a path: its kind, or the text of the link that it is. */
export type LookUp = (path: string) => LinkKind | {
    link: string;
} | undefined;
/** The absolute path that a link at `path` leads to. */
export declare function resolveLink(text: string, path: string): string;
/** A junction within the workspace is stored as a relative link, so that it works in a checkout at another path. */
export declare function textToStore(text: string, path: string, workspace: string): string;
export declare function leadToSamePath(text: string, other: string, path: string): boolean;
/** `path` is where the link will end up. If it leads to nothing yet, the kind is guessed from the name. */
export declare function kindOfLink(text: string, path: string, lookUp: LookUp): LinkKind;
