import { plainLine } from './plain.ts';

/** One thing that happened, for a log. A front shows the title, and folds the details below it where it can. */
export interface Section {
  title: string;
  details: string[];
  /** The details that a person needs even where the rest are left out, such as why a restore missed. */
  essentials: string[];
}

/** Makes a section whose lines are all safe to print as they are. */
export function section(title: string, details: string[] = [], essentials: string[] = details): Section {
  return { title: plainLine(title), details: details.map(plainLine), essentials: essentials.map(plainLine) };
}

const LABEL_WIDTH = 14;

/** One labelled detail, with a line for each value. The values are raw: each renderer escapes them. */
export interface Fact {
  label: string;
  values: string[];
}

export function factLines(facts: readonly Fact[]): string[] {
  return facts.flatMap(({ label, values }) =>
    values.map((value, index) => `  ${(index === 0 ? label : '').padEnd(LABEL_WIDTH)}${value}`),
  );
}
