/**
 * Rows of text and numbers on their way to another thread, as one string and one array. Cloning them as objects costs
 * more than reading the files that they stand for.
 */
export interface Rows {
    /** Joined by NUL, which no name or path can hold. */
    texts: string;
    numbers: Float64Array;
}
export declare function toRows<T>(list: readonly T[], add: (element: T, texts: string[], numbers: number[]) => void): Rows;
/** `take` has to ask for the fields in the order in which they were added, and for at least one number. */
export declare function fromRows<T>({ texts, numbers }: Rows, take: (text: () => string, number: () => number) => T): T[];
