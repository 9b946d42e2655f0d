/** One thing that happened, for a log. A front shows the title, and folds the details below it where it can. */
export interface Section {
    title: string;
    details: string[];
    /** The details that a person needs even where the rest are left out, such as why a restore missed. */
    essentials: string[];
}
/** Makes a section whose lines are all safe to print as they are. */
export declare function section(title: string, details?: string[], essentials?: string[]): Section;
/** One labelled detail, with a line for each value. The values are raw: each renderer escapes them. */
export interface Fact {
    label: string;
    values: string[];
}
export declare function factLines(facts: readonly Fact[]): string[];
