import { type PresetCache } from '../preset.ts';
export declare const other: Record<'bundler' | 'composer' | 'maven' | 'gradle' | 'nuget' | 'julia' | 'mix', PresetCache[]>;
