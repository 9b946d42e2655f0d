import type { Item } from './item.ts';
export declare const tarBlock = 512;
export type TarMember = Pick<Item, 'name' | 'kind' | 'mode' | 'seconds' | 'size' | 'link'>;
export declare function padded(length: number): number;
/** An upper bound on the bytes that `writeHeader` writes. */
export declare function headerBound({ name, link }: TarMember): number;
/** Returns the offset after the header. */
export declare function writeHeader(buffer: Buffer, offset: number, member: TarMember): number;
