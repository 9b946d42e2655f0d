import type { Item } from './item.ts';
export declare const tarBlock = 512;
export type Member = Pick<Item, 'name' | 'kind' | 'mode' | 'seconds' | 'size' | 'link'>;
export declare function padded(length: number): number;
/** No less than what `writeHeader` will take. */
export declare function headerBound({ name, link }: Member): number;
/** Returns the offset after the header. */
export declare function writeHeader(buffer: Buffer, offset: number, member: Member): number;
