import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { BadEntry } from '../format/errors.ts';
import {
  runTask,
  type TaskInput,
  type TaskName,
  type TaskOutput,
  type TaskReply,
  type TaskRequest,
  transferable,
} from './tasks.ts';

interface Job extends TaskRequest {
  folder: string | undefined;
  signal: AbortSignal;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

interface Thread {
  worker: Worker;
  jobs: Job[];
}

/** Past this many, the disk and the link set the pace, and each thread still costs about 50 MB. */
const maxThreads = 8;

/** A second job is sent ahead, so that a thread has work while the main one is busy scanning. */
const jobsPerThread = 2;

/** Worker threads that all the caches of a step share. Until `start` is called, tasks run on the calling thread. */
export class WorkerPool {
  readonly size: number = Math.min(availableParallelism(), maxThreads);
  private threads: Thread[] = [];
  private readonly waiting: Job[] = [];
  private started = false;

  start(): void {
    if (this.started) return;
    this.started = true;
    // Assembled so that ncc does not take it for an asset: the build puts a bundled worker.js beside every bundle.
    const file = new URL(['worker', 'js'].join('.'), import.meta.url);
    for (let count = 0; count < this.size; count++) {
      const worker = new Worker(file, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 8 } });
      const thread: Thread = { worker, jobs: [] };
      worker.on('message', (reply: TaskReply) => this.settle(thread, reply));
      worker.on('error', (error) => this.retire(thread, error));
      this.threads.push(thread);
    }
  }

  /** `folder` is where the task will make most of its files: the kernel lets one thread at a time add to a folder. */
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    signal: AbortSignal,
    folder?: string,
  ): Promise<TaskOutput<Name>> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ name, input, folder, signal, resolve: resolve as Job['resolve'], reject });
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    // Work that was begun ahead of need may still call `start`.
    this.started = true;
    await Promise.all(this.threads.splice(0).map(({ worker }) => worker.terminate()));
  }

  private dispatch(): void {
    while (this.waiting.length > 0) {
      const thread = this.threads.toSorted((a, b) => a.jobs.length - b.jobs.length)[0];
      if (thread && thread.jobs.length >= jobsPerThread) return;
      const taken = this.threads.flatMap((other) => (other === thread ? [] : other.jobs.map((job) => job.folder)));
      const free = this.waiting.findIndex((job) => job.folder === undefined || !taken.includes(job.folder));
      if (free < 0 && thread?.jobs.length) return;
      const [job] = this.waiting.splice(Math.max(free, 0), 1) as [Job];
      if (job.signal.aborted) job.reject(job.signal.reason);
      else if (!thread) runTask(job).then(job.resolve, job.reject);
      else {
        thread.jobs.push(job);
        thread.worker.postMessage({ name: job.name, input: job.input } satisfies TaskRequest, transferable(job.input));
        job.input = undefined;
      }
    }
  }

  private settle(thread: Thread, reply: TaskReply): void {
    const job = thread.jobs.shift();
    if ('output' in reply) job?.resolve(reply.output);
    else {
      const { name, message, code } = reply.error;
      job?.reject(name === 'BadEntry' ? new BadEntry(message) : Object.assign(new Error(message), { code }));
    }
    this.dispatch();
  }

  private retire(thread: Thread, error: unknown): void {
    this.threads = this.threads.filter((other) => other !== thread);
    for (const job of thread.jobs.splice(0)) job.reject(error);
    this.dispatch();
  }
}
