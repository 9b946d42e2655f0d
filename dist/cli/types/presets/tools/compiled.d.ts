import { type PresetCache } from '../preset.ts';
export declare const compiled: Record<'go' | 'cargo' | 'ccache' | 'sccache' | 'opam' | 'swiftpm' | 'cocoapods', PresetCache[]>;
