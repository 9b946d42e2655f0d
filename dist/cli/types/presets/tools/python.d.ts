import { type PresetCache } from '../preset.ts';
export declare const python: Record<'pip' | 'uv' | 'poetry' | 'pipenv', PresetCache[]>;
