import { type Part } from './preset.ts';
export declare const javascript: Record<'npm' | 'yarn' | 'pnpm' | 'bun', Part[]>;
