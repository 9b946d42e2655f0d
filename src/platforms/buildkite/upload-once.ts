/** An upload that takes effect once, however often its job is retried and wherever that job died. */
import { ConfigurationError } from '../../base/errors.ts';
import type { BuildkiteJob } from './job.ts';

/** No step's key has a space. Any other note is the key of a step whose upload was begun. */
const done = 'all uploaded';
const refused = 'key taken';

export class PipelineUpload {
  private readonly job: BuildkiteJob;
  private readonly noteKey: string;
  private note: string;

  /** `id` is the same for every retry of the job, and for no other upload of the build. */
  constructor(id: string, job: BuildkiteJob) {
    this.job = job;
    this.noteKey = `${id}-upload`;
    this.note = job.metaData.get(this.noteKey);
  }

  wasTried(): boolean {
    return this.note !== '';
  }

  /** A job that died after it had sent the steps left no note of that, so then Buildkite is asked. */
  hasHappened(): boolean {
    if (this.note === '' || this.note === refused) return false;
    return this.note === done || this.job.hasStep(this.note);
  }

  /** `key` is that of one of the pipeline's steps. */
  send(pipeline: string, key: string, interpolate: boolean): void {
    const wasBegun = this.note === key;
    this.keep(key);
    // Buildkite may still have been at work on the earlier upload when it was asked for the step.
    const isUploaded = this.job.upload(pipeline, key, interpolate) === 'uploaded' || wasBegun;
    this.keep(isUploaded ? done : refused);
    if (isUploaded) return;
    throw new ConfigurationError(`Another step of this build has the key "${key}" already. Rename one of them.`);
  }

  private keep(note: string): void {
    this.job.metaData.set(this.noteKey, note);
    this.note = note;
  }
}
