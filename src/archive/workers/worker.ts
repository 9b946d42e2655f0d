import { parentPort } from 'node:worker_threads';
import { codeOf, messageOf } from '../../base/errors.ts';
import { runTask, type TaskReply, type TaskRequest, transferable } from './tasks.ts';

// Replies must leave in the order of the requests, and the first ones wait for the codec to load.
let previous: Promise<void> = Promise.resolve();

parentPort?.on('message', (request: TaskRequest) => {
  previous = previous.then(async () => {
    try {
      const output = await runTask(request);
      parentPort?.postMessage({ output } satisfies TaskReply, transferable(output));
    } catch (cause) {
      const error = { name: (cause as Error).name, message: messageOf(cause), code: codeOf(cause) };
      parentPort?.postMessage({ error } satisfies TaskReply);
    }
  });
});
