import type { Runner } from '../queue/document.ts';
type Other = Pick<Runner, 'title' | 'url' | 'commit'>;
export declare function staleText(newer: Other, skip: boolean): string;
export declare function supersededText(successor: Other): string;
export {};
