import type { Environment } from '../base/context.ts';
/** The secrets that a run is handed in its environment. */
export declare function secretsIn(env: Environment): string[];
/** Takes secrets out of text. Do that before escaping the text, as no masking recognises an escaped secret. */
export declare class Secrets {
    private readonly known;
    private readonly mark;
    constructor(mark?: string);
    /** False if it was known already, or is too short to hide. */
    add(secret: string): boolean;
    hide(text: string): string;
    /** A copy of a report that is fit for an output, a summary or a file. */
    hideIn<Report extends object>(report: Report): Report;
}
