import type { Call } from '../../network/call.ts';
import { type RetryPolicy, retrying } from '../../network/retry.ts';
import type { Blob, OptionalCall, Store, Upload } from '../store.ts';

/** Adds the stall timer, back-off and resumed ranges to any store. */
export function withRetries(store: Store, patience: RetryPolicy): Store {
  const retry = <T>(call: OptionalCall, request: (call: Call) => Promise<T>): Promise<T> =>
    retrying(request, call, call.optional ? { ...patience, deadline: 0 } : patience);
  const claim = store.claim?.bind(store);

  const resuming = (blob: Blob): Blob => ({
    size: blob.size,
    close: () => blob.close(),
    read(offset, into, call) {
      let done = 0;
      const moved = (bytes: number): void => {
        done += bytes;
        call.onBytes?.(bytes);
      };
      const rest = async (attempt: Call): Promise<void> => {
        if (done < into.length) await blob.read(offset + done, into.subarray(done), attempt);
      };
      return retrying(rest, { ...call, onBytes: moved }, patience, () => done);
    },
  });

  // Putting a large upload together is work that shows no sign of life.
  const forCommit = { ...patience, stall: 4 * patience.stall };
  const repeating = (upload: Upload): Upload => ({
    write: (part, call) => retry(call, (attempt) => upload.write(part, attempt)),
    commit: (size, call) => retrying((attempt) => upload.commit(size, attempt), call, forCommit),
    abort: (call) => retry(call, (attempt) => upload.abort(attempt)),
  });

  return {
    maxKeyLength: store.maxKeyLength,
    partBytes: store.partBytes,
    concurrency: store.concurrency,
    deletesPerMinute: store.deletesPerMinute,
    find: (version, searches, call) => retry(call, (attempt) => store.find(version, searches, attempt)),
    open: (address, call) => retry(call, (attempt) => store.open(address, attempt)).then(resuming),
    create: (address, call) => retry(call, (attempt) => store.create(address, attempt)).then(repeating),
    list: (call, only) => store.list(call, only, (request) => retry(call, request)),
    async inventory(call) {
      const found = await store.inventory(call, (request) => retry(call, request));
      const leftovers = found.leftovers.map(({ size, clear }) => ({ size, clear: (next: Call) => retry(next, clear) }));
      return { ...found, leftovers };
    },
    listFirstPage: (call) => retrying((attempt) => store.listFirstPage(attempt), call, { ...patience, deadline: 0 }),
    delete: (entry, call) => retry(call, (attempt) => store.delete(entry, attempt)),
    markUsed: (address, own, call) => retry(call, (attempt) => store.markUsed(address, own, attempt)),
    ...(claim && {
      claim: (scope, version, ticket, call) => retry(call, (attempt) => claim(scope, version, ticket, attempt)),
    }),
    close: () => store.close(),
  };
}
