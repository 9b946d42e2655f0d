import type { Refuse } from '../options/option.ts';
/** As `date -u +FORMAT` prints it. */
export declare function formatDate(format: string, milliseconds: number, refuse: Refuse): string;
