export declare class ColumnWriter {
    private buffer;
    private at;
    number(value: number): void;
    signed(value: number): void;
    name(text: string): void;
    bytes(text: string, encoding: 'latin1' | 'hex' | 'utf8'): void;
    finish(): Buffer;
    private reserve;
}
export declare class ColumnReader {
    private readonly buffer;
    private at;
    constructor(bytes: Uint8Array);
    get remaining(): number;
    number(what: string, max?: number): number;
    numbers(count: number, what: string, max: number): Float64Array;
    /** Names are decoded many at a time, which is several times quicker than one by one. */
    names(count: number): string[];
    bytes(length: number, encoding: 'latin1' | 'hex' | 'utf8'): string;
}
