import type { Refuse } from '../../options/option.ts';
import type { BuildkiteStep } from './steps.ts';
/** Aliases and merges are written out. Nothing is interpolated: the agent does that, once, as it uploads. */
export interface Pipeline {
    [key: string]: unknown;
    steps: BuildkiteStep[];
}
export declare const isStep: (value: unknown) => value is BuildkiteStep;
export declare function parsePipeline(saved: Uint8Array | string, refuse: Refuse): Pipeline;
/** `refuse` continues a sentence whose subject is the option that names the file. */
export declare function readPipeline(file: string, directory: string, refuse: Refuse): Promise<Pipeline>;
/** Doubles each `$`, so that the agent expands nothing in the text when it uploads the pipeline. */
export declare function escapeInterpolation(text: string): string;
export declare function pipelineText(pipeline: Pipeline): string;
