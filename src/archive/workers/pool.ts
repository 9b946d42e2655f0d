import type { Environment } from '../../base/context.ts';
import { messageOf } from '../../base/errors.ts';
import { threadCount } from '../../base/machine.ts';
import { freeBuffer } from '../../base/memory.ts';
import type { KernelUse } from '../../report/report.ts';
import { type CompressionLevel, compressorBytes } from '../format/zstd.ts';
import { chooseKernel, type Kernel, type KernelChoice } from '../kernel/load.ts';
import { KernelThreads } from '../kernel/threads.ts';
import { NodeThreads } from './node-threads.ts';
import { runTask, type TaskInput, type TaskName, type TaskOutput, type TaskRequest, type Threads } from './tasks.ts';

interface QueuedTask {
  request: TaskRequest;
  folder: string | undefined;
  signal: AbortSignal;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** A second task is sent ahead, so that a thread has work while the main one is busy scanning. */
const tasksPerThread = 2;

/** A thread's segment, and the frames of its tasks. One of Node's has a heap besides. */
const threadBytes = { kernel: 26e6, node: 70e6 };

/**
 * The threads that all the caches of a step share: the kernel's, or else Node's. Node's are slow to start, so until
 * `start` is called, their tasks run on the calling thread.
 */
export class WorkerPool {
  readonly size: number;
  /** How many tasks a caller should have under way to keep every thread busy. */
  readonly taskLimit: number;
  private choice: KernelChoice;
  private threads: Threads | undefined;
  private readonly waiting: QueuedTask[] = [];
  private readonly running = new Map<Promise<void>, { folder: string | undefined }>();
  private isClosed = false;

  /** `levels` are those at which the tasks may compress. */
  constructor(env: Environment, levels: readonly CompressionLevel[] = []) {
    this.choice = chooseKernel(env);
    const forZstd = Math.max(0, ...levels.map(compressorBytes));
    this.size = threadCount(forZstd + (this.kernel ? threadBytes.kernel : threadBytes.node));
    this.taskLimit = tasksPerThread * this.size + 2;
  }

  get kernel(): Kernel | undefined {
    return this.choice.kernel;
  }

  kernelUse(): KernelUse {
    const { whyNot } = this.choice;
    return whyNot === undefined ? { kernel: 'native' } : { kernel: 'typescript', kernelReason: whyNot };
  }

  start(): void {
    // Work that was begun in advance may still call this after `close`.
    if (this.threads || this.isClosed) return;
    if (!this.kernel) {
      this.threads = new NodeThreads(this.size);
      return;
    }
    try {
      this.threads = new KernelThreads(this.kernel, this.size);
    } catch (error) {
      // Node could start no thread either.
      this.choice = { whyNot: messageOf(error) };
      this.threads = new NodeThreads(0);
    }
  }

  /** `folder` is where the task will make most of its files: Linux lets one thread at a time add to a folder. */
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    signal: AbortSignal,
    folder?: string,
  ): Promise<TaskOutput<Name>> {
    if (this.kernel) this.start();
    return new Promise((resolve, reject) => {
      this.waiting.push({
        request: { name, input },
        folder,
        signal,
        resolve: resolve as QueuedTask['resolve'],
        reject,
      });
      this.dispatch();
    });
  }

  /** Takes back the memory of a frame that a `pack` task gave. */
  releaseFrame(frame: Uint8Array): void {
    if (this.threads instanceof KernelThreads) this.threads.releaseFrame(frame);
    else freeBuffer(frame);
  }

  /** Ends the kernel's threads if they are idle, which frees their buffers. The next task starts them again. */
  async freeIdleMemory(): Promise<void> {
    const { threads } = this;
    if (!(threads instanceof KernelThreads) || this.running.size > 0) return;
    this.threads = undefined;
    await threads.close();
  }

  async close(): Promise<void> {
    const { threads } = this;
    this.isClosed = true;
    this.threads = undefined;
    // The kernel's threads cannot be stopped in the middle of a task.
    if (this.kernel) await Promise.all(this.running.keys());
    await threads?.close();
  }

  private dispatch(): void {
    while (this.waiting.length > 0 && this.running.size < tasksPerThread * this.size) {
      const busyFolders = [...this.running.values()].map(({ folder }) => folder);
      const next = this.waiting.findIndex(({ folder }) => folder === undefined || !busyFolders.includes(folder));
      if (next < 0 && this.running.size >= this.size) return;
      const [task] = this.waiting.splice(Math.max(next, 0), 1) as [QueuedTask];
      if (task.signal.aborted) task.reject(task.signal.reason);
      else this.begin(task);
    }
  }

  private begin({ request, folder, resolve, reject }: QueuedTask): void {
    const output = this.threads ? this.threads.run(request) : runTask(request);
    const next = (): void => {
      this.running.delete(ended);
      this.dispatch();
    };
    const ended: Promise<void> = output.finally(next).then(resolve, reject);
    this.running.set(ended, { folder });
  }
}
