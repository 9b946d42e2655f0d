import { type Call } from '../../network/call.ts';
import { type Http } from '../../network/http.ts';
import type { Blob } from '../store.ts';
interface DownloadSource {
    url: URL;
    /** A URL lasts ten minutes. This gives a new one for the same entry. */
    renew(call: Call): Promise<URL>;
    /** Where the entry is put if the service can only send it whole. */
    temporaryFolder: string | undefined;
}
export declare class Download {
    private readonly http;
    private readonly source;
    private url;
    constructor(http: Http, source: DownloadSource);
    open(call: Call): Promise<Blob>;
    private read;
    /** The answer has the status 206 and starts at `offset`, or has 200 and is the whole entry. */
    private requestRange;
    private askSize;
    private request;
}
export {};
