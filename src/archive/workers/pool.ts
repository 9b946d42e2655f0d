import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { BadEntry } from '../format/errors.ts';
import type { TaskInput, TaskName, TaskOutput, TaskReply, TaskRequest } from './tasks.ts';
import { runTask, transferable } from './tasks.ts';

interface QueuedTask extends TaskRequest {
  folder: string | undefined;
  signal: AbortSignal;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

interface Thread {
  worker: Worker;
  tasks: QueuedTask[];
}

/** With more threads, the disk and the network set the pace, and each thread still costs about 50 MB. */
const maxThreads = 8;

/** A second task is sent ahead, so that a thread has work while the main one is busy scanning. */
const tasksPerThread = 2;

/** Worker threads that all the caches of a step share. Until `start` is called, tasks run on the calling thread. */
export class WorkerPool {
  readonly size: number = Math.min(availableParallelism(), maxThreads);
  /** How many tasks a caller should have under way to keep every thread busy. */
  readonly taskLimit: number = tasksPerThread * this.size + 2;
  private threads: Thread[] = [];
  private readonly waiting: QueuedTask[] = [];
  private started = false;

  start(): void {
    if (this.started) return;
    this.started = true;
    // The name is assembled so that ncc does not take it for an asset. The build puts a worker.js beside every bundle.
    const file = new URL(['worker', 'js'].join('.'), import.meta.url);
    for (let count = 0; count < this.size; count++) {
      const worker = new Worker(file, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 8 } });
      const thread: Thread = { worker, tasks: [] };
      worker.on('message', (reply: TaskReply) => this.settle(thread, reply));
      worker.on('error', (error) => this.removeThread(thread, error));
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
      this.waiting.push({ name, input, folder, signal, resolve: resolve as QueuedTask['resolve'], reject });
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    // Work that was begun in advance may still call `start`, which must then start no thread.
    this.started = true;
    await Promise.all(this.threads.splice(0).map(({ worker }) => worker.terminate()));
  }

  private dispatch(): void {
    while (this.waiting.length > 0) {
      const thread = this.threads.toSorted((a, b) => a.tasks.length - b.tasks.length)[0];
      if (thread && thread.tasks.length >= tasksPerThread) return;
      const others = this.threads.filter((other) => other !== thread);
      const busyFolders = others.flatMap(({ tasks }) => tasks.map((task) => task.folder));
      const next = this.waiting.findIndex((task) => task.folder === undefined || !busyFolders.includes(task.folder));
      if (next < 0 && thread?.tasks.length) return;
      const [task] = this.waiting.splice(Math.max(next, 0), 1) as [QueuedTask];
      if (task.signal.aborted) task.reject(task.signal.reason);
      else if (!thread) runTask(task).then(task.resolve, task.reject);
      else {
        thread.tasks.push(task);
        const request: TaskRequest = { name: task.name, input: task.input };
        thread.worker.postMessage(request, transferable(task.input));
        task.input = undefined;
      }
    }
  }

  private settle(thread: Thread, reply: TaskReply): void {
    const task = thread.tasks.shift();
    if ('output' in reply) task?.resolve(reply.output);
    else {
      const { name, message, code } = reply.error;
      task?.reject(name === 'BadEntry' ? new BadEntry(message) : Object.assign(new Error(message), { code }));
    }
    this.dispatch();
  }

  private removeThread(thread: Thread, error: unknown): void {
    this.threads = this.threads.filter((other) => other !== thread);
    for (const task of thread.tasks.splice(0)) task.reject(error);
    this.dispatch();
  }
}
