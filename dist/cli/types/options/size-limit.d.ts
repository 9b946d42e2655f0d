export declare const maxBytes = 1000000;
export declare const tooLong = "longer than 1 MB. Split it over several steps.";
/** Whether options, in any form, exceed the limit. Counting stops at the limit, so a circular value is too long. */
export declare function isTooLong(value: unknown): boolean;
