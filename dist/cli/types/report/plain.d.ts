/** Spells out every character that a terminal or a log would act on instead of showing. */
export declare function printable(text: string): string;
/** Makes any text one line that is safe to print: neither a terminal nor a CI system will take it as an instruction. */
export declare function plainLine(text: string): string;
