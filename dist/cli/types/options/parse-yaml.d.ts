/** Parses YAML that a user wrote. The parser is large, so it loads only once there is some. */
import type { Document } from 'yaml';
import type { Refuse } from './option.ts';
export interface ParsedYaml {
    /** Every scalar in it is text. */
    value: unknown;
    /** These two tell where a part of the value was written. */
    document: Document;
    text: string;
}
export declare const lineAt: (text: string, offset: number) => number;
export declare function parseYaml(saved: string | Uint8Array, refuse: Refuse): Promise<ParsedYaml>;
