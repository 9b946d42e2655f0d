import type { Refuse } from '../../options/option.ts';
export type Step = Record<string, unknown>;
/** Aliases and merges are written out. Nothing is interpolated: the agent does that, once, as it uploads. */
export interface Pipeline {
    [key: string]: unknown;
    steps: Step[];
}
export declare const isStep: (value: unknown) => value is Step;
export declare function parsePipeline(saved: Uint8Array | string, refuse: Refuse): Pipeline;
/** `refuse` continues a sentence whose subject is the option that names the file. */
export declare function readPipeline(file: string, directory: string, refuse: Refuse): Promise<Pipeline>;
/** For text of ours that goes into a pipeline, so that the upload expands nothing in it. */
export declare function literal(text: string): string;
export declare function pipelineText(pipeline: Pipeline): string;
