/** The guarded steps wait in the build's meta-data, as they were when people were asked about them. */
import type { Refuse } from '../../../options/option.ts';
import type { MetaData } from '../../../platforms/buildkite/job.ts';
import { type BuildkiteStep } from '../../../platforms/buildkite/steps.ts';
import type { BuildkiteRequest } from './request.ts';
/** Refuses now what Buildkite would refuse only at the upload, after everyone has approved. */
export declare function checkGuardedSteps(steps: BuildkiteStep[], refuse: Refuse): void;
export declare function storeGuardedSteps(text: string, metaData: MetaData): BuildkiteRequest['steps'];
export declare function loadGuardedSteps({ digest, parts }: BuildkiteRequest['steps'], metaData: MetaData): string;
