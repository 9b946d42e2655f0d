import type { Refuse } from '../options/option.ts';
/** Formats a time as `date -u +FORMAT` does. */
export declare function formatDate(format: string, milliseconds: number, refuse: Refuse): string;
