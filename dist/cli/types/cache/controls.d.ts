import type { Progress } from '../report/report.ts';
/** How a caller watches and stops work. */
export interface Controls {
    /** On abort, the call cleans up and then rejects with the signal's reason. */
    signal?: AbortSignal;
    /** Called often; the caller decides how much of it to show. */
    onProgress?: (progress: Progress) => void;
    /** Told every secret that pitlane learns, such as a URL's signature, before it is used. */
    onSecret?: (secret: string) => void;
    /** Told of a wait that would otherwise look like a hang, as a whole sentence. */
    onNotice?: (notice: string) => void;
}
