import * as z from 'zod';
import type { Context } from '../../src/base/context.ts';
import type { StoreQuery } from '../../src/stores/browsing.ts';

/** What a call works with. The store is fixed at start, so that no call can send credentials elsewhere. */
export interface Session {
  storeQuery: StoreQuery;
  context: Context;
  controls: { signal: AbortSignal; onSecret(secret: string): void };
}

export interface Tool {
  name: string;
  description: string;
  input: z.ZodObject;
  answer(given: unknown, session: Session): Promise<object>;
}

export function tool<Shape extends z.ZodRawShape>(
  name: string,
  description: string,
  shape: Shape,
  answer: (given: z.output<z.ZodObject<Shape>>, session: Session) => Promise<object>,
): Tool {
  return { name, description, input: z.strictObject(shape), answer: answer as Tool['answer'] };
}

export const text = (description: string): z.ZodString => z.string().min(1).max(1000).describe(description);

export const paging: { offset: z.ZodDefault<z.ZodNumber>; limit: z.ZodDefault<z.ZodNumber> } = {
  offset: z.number().int().min(0).default(0).describe('The nextOffset of the previous answer.'),
  limit: z.number().int().min(1).max(200).default(50).describe('The most items to give.'),
};

export interface Page<Item> {
  total: number;
  items: Item[];
  /** Absent on the last page. */
  nextOffset?: number;
}

const pageCharacters = 40_000;

/** A page of long items ends before its `limit`. */
export function pageOf<Item>(all: readonly Item[], { offset, limit }: { offset: number; limit: number }): Page<Item> {
  const items: Item[] = [];
  let length = 0;
  for (const item of all.slice(offset, offset + limit)) {
    length += JSON.stringify(item).length;
    if (length > pageCharacters && items.length > 0) break;
    items.push(item);
  }
  const end = offset + items.length;
  return end < all.length ? { total: all.length, items, nextOffset: end } : { total: all.length, items };
}
