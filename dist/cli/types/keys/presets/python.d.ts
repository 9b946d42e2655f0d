import { type Part } from './preset.ts';
export declare const python: Record<'pip' | 'uv' | 'poetry' | 'pipenv', Part[]>;
