import { type PresetCache } from '../preset.ts';
export declare const javascript: Record<'npm' | 'yarn' | 'pnpm' | 'bun', PresetCache[]>;
