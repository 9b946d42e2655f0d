import type { Refuse } from '../../options/option.ts';
import type { MetaData } from '../buildkite/job.ts';
import type { Step } from '../plan/pipeline-file.ts';
import type { Request } from './request.ts';
export declare function everyStep(steps: Step[]): Step[];
/** What Buildkite would refuse only at the upload, after everyone has approved. */
export declare function checkGuarded(steps: Step[], refuse: Refuse): void;
export declare function keepGuarded(text: string, metaData: MetaData): Request['steps'];
export declare function takeGuarded({ digest, parts }: Request['steps'], metaData: MetaData): string;
