/** Hashes files one after another through one buffer. Synchronous reads are several times faster on small files. */
export declare class FileDigester {
    private readonly buffer;
    private readonly signal;
    private reads;
    constructor(signal?: AbortSignal);
    ofBytes(path: string): Promise<Buffer>;
    /** The digest is the same whichever encoding and line ends the text was saved with. */
    ofText(path: string): Promise<Buffer>;
    private digest;
}
