import { type Call } from '../../network/call.ts';
import { type Http } from '../../network/http.ts';
import type { Blob, Part } from '../store.ts';
/** Download URLs last ten minutes; `renew` gives a new one for the same entry. */
export declare function openBlob(http: Http, first: URL, renew: (call: Call) => Promise<URL>, call: Call): Promise<Blob>;
export declare class BlobUpload {
    private readonly http;
    private readonly url;
    private blocks;
    constructor(http: Http, url: URL);
    write({ number, chunks, only }: Part, call: Call): Promise<void>;
    /** Puts the blocks together, if there are any. */
    close(call: Call): Promise<void>;
    private put;
}
