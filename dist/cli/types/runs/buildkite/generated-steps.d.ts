/** The steps that pitlane adds to a build have to find an agent, start Node and reach the store, as the asking step did. */
import type { StepAttributes } from '../../options/step-attributes.ts';
import { type Step } from '../plan/pipeline-file.ts';
import type { BuildkiteJob } from './job.ts';
/** What the step's own work needs, besides an agent. */
export interface Needs {
    store?: string | undefined;
    /** The variable that holds Slack's webhook. */
    webhookVariable?: string | undefined;
}
export interface Inheritance {
    /** Where the asking step runs. */
    placement: StepAttributes;
    /** What else a step needs to do pitlane's work there. It is given no credentials that it has no use for. */
    access: StepAttributes;
    /** Whether the asking step is known to need none of that, and to run on the pipeline's default agents. */
    isPlain: boolean;
}
export declare function inheritanceOf(job: BuildkiteJob, { store, webhookVariable }: Needs): Inheritance;
/** An entry of `plugins:` that runs this plugin with these options. */
export declare const pluginEntry: (source: string, options: object) => Step;
/** `work` comes after the other plugins, whose credentials it needs. Without `needsCheckout` the step skips that. */
export declare function generatedStep(attributes: StepAttributes, work?: Step, needsCheckout?: boolean): Step;
/** A step that does nothing needs no credentials. Of the plugins it gets only the one that describes its pod. */
export declare function idleStep({ secrets: _, plugins, ...attributes }: StepAttributes): Step;
