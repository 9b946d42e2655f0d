/** An upload that takes effect once, however often its job is retried and wherever that job died. */
import { ConfigurationError } from '../../base/errors.ts';
import type { BuildkiteJob } from './job.ts';

/**
 * The state is kept in the build's meta-data. It is empty, one of these two, or the key of a step whose upload has
 * begun. They cannot be confused, because no step's key has a space.
 */
const done = 'all uploaded';
const refused = 'key taken';

export class PipelineUpload {
  private readonly job: BuildkiteJob;
  private readonly stateKey: string;
  private state: string;

  /** `id` is the same for every retry of the job, and for no other upload of the build. */
  constructor(id: string, job: BuildkiteJob) {
    this.job = job;
    this.stateKey = `${id}-upload`;
    this.state = job.metaData.get(this.stateKey);
  }

  wasTried(): boolean {
    return this.state !== '';
  }

  /** If the job died between sending the steps and recording that, only Buildkite knows, so it is asked. */
  hasHappened(): boolean {
    if (this.state === '' || this.state === refused) return false;
    return this.state === done || this.job.hasStep(this.state);
  }

  /** `key` is that of one of the pipeline's steps. */
  send(pipeline: string, key: string, interpolate: boolean): void {
    const wasBegun = this.state === key;
    this.setState(key);
    // Buildkite may still have been at work on the earlier upload when it was asked for the step.
    const isUploaded = this.job.upload(pipeline, key, interpolate) === 'uploaded' || wasBegun;
    this.setState(isUploaded ? done : refused);
    if (isUploaded) return;
    throw new ConfigurationError(`Another step of this build has the key "${key}" already. Rename one of them.`);
  }

  private setState(state: string): void {
    this.job.metaData.set(this.stateKey, state);
    this.state = state;
  }
}
