/**
 * The steps that pitlane adds to a build. They have to find an agent, start Node and reach the store, so they inherit
 * from their parent: the step in which pitlane is running.
 */
import type { StepAttributes } from '../../options/tables/step-attributes.ts';
import type { BuildkiteJob } from './job.ts';
import type { BuildkiteStep } from './steps.ts';
/** What the step's own work needs, besides an agent. */
export interface StepNeeds {
    store?: string | undefined;
    /** The variable that holds Slack's webhook. */
    webhookVariable?: string | undefined;
}
export interface InheritedAttributes {
    /** Where the parent step runs. */
    placement: StepAttributes;
    /** What else a step needs to do pitlane's work there. It is given no credentials that it has no use for. */
    access: StepAttributes;
    /** Whether the parent step is known to need none of that, and to run on the pipeline's default agents. */
    isPlain: boolean;
}
export declare function inheritedAttributes(job: BuildkiteJob, { store, webhookVariable }: StepNeeds): InheritedAttributes;
/** An entry of `plugins:` that runs this plugin with these options. */
export declare const pluginEntry: (source: string, options: object) => BuildkiteStep;
/** `work` is pitlane's plugin entry. It comes after the other plugins, because it needs their credentials. */
export declare function generatedStep(attributes: StepAttributes, work?: BuildkiteStep, needsCheckout?: boolean): BuildkiteStep;
/** A step that does nothing needs no credentials. Of the plugins it gets only the one that describes its pod. */
export declare function idleStep({ secrets: _, plugins, ...attributes }: StepAttributes): BuildkiteStep;
