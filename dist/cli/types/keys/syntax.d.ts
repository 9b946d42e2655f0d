import type { Refuse } from '../options/option.ts';
/** One `{{ … }}` or `@file:…@`, with its word as the user spelled it. */
export interface Call {
    word: string;
    args: string[];
}
export type Piece = string | Call;
/** Cuts a template into text and calls. `{{ "text" }}` is text, which is how a key can hold `{{`. */
export declare function parseTemplate(template: string, refuse: Refuse): Piece[];
