import type { Refuse } from '../options/option.ts';
/** One `{{ … }}` or `@file:…@`, with its word as the user spelled it. */
export interface ParsedExpression {
    word: string;
    args: string[];
}
export type TemplatePiece = string | ParsedExpression;
/** Splits a template into text and expressions. `{{ "text" }}` is text, which is how a key can hold `{{`. */
export declare function parseTemplate(template: string, refuse: Refuse): TemplatePiece[];
