import { parentPort } from 'node:worker_threads';
import { codeOf, messageOf } from '../../base/errors.ts';
import { type Reply, type Request, runTask, transferable } from './tasks.ts';

// Replies must leave in the order of the requests, and the first ones wait for the codec to load.
let previous: Promise<void> = Promise.resolve();

parentPort?.on('message', (request: Request) => {
  previous = previous.then(async () => {
    try {
      const output = await runTask(request);
      parentPort?.postMessage({ output } satisfies Reply, transferable(output));
    } catch (cause) {
      const error = { name: (cause as Error).name, message: messageOf(cause), code: codeOf(cause) };
      parentPort?.postMessage({ error } satisfies Reply);
    }
  });
});
