/**
 * Rows of text and numbers on their way to another thread, as one string and one array. Cloning them as objects costs
 * more than reading the files that they stand for.
 */
export interface Rows {
  /** Joined by NUL, which no name or path can hold. */
  texts: string;
  numbers: Float64Array;
}

export function toRows<T>(list: readonly T[], add: (element: T, texts: string[], numbers: number[]) => void): Rows {
  const texts: string[] = [];
  const numbers: number[] = [];
  for (const element of list) add(element, texts, numbers);
  return { texts: texts.join('\0'), numbers: new Float64Array(numbers) };
}

/** `take` has to ask for the fields in the order in which they were added, and for at least one number. */
export function fromRows<T>({ texts, numbers }: Rows, take: (text: () => string, number: () => number) => T): T[] {
  const split = texts.split('\0');
  let nextText = 0;
  let nextNumber = 0;
  const text = (): string => split[nextText++] as string;
  const number = (): number => numbers[nextNumber++] as number;
  const list: T[] = [];
  while (nextNumber < numbers.length) list.push(take(text, number));
  return list;
}
