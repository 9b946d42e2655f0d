export declare const tooLong = "longer than 1 MB. Split it over several steps.";
/** Whether options, in any form, are above the limit. It stops there, so a value that holds itself is too long as well. */
export declare function isTooLong(value: unknown): boolean;
