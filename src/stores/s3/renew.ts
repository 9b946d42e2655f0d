import { mapLimited } from '../../base/concurrency.ts';
import { type Call, errorKindOf } from '../../network/call.ts';
import type { Bucket, ListedObject } from './bucket.ts';
import { Multipart } from './multipart.ts';

const singleCopyLimit = 5_000_000_000;
/** Copied parts pass through no memory of ours, so more run at once than in an upload. */
const copiesAtOnce = 16;

/**
 * Copies an object onto itself within the server, so that a bucket's expiry rule counts from now. A large one goes in
 * parts: a single copy stops at 5 GB, and long before that it is silent for longer than the stall timer allows.
 */
export async function renew(bucket: Bucket, { key, size }: ListedObject, partBytes: number, call: Call): Promise<void> {
  if (size <= partBytes) return bucket.copyOntoItself(key, call);
  const upload = new Multipart(bucket, key);
  const numbers = Array.from({ length: Math.ceil(size / partBytes) }, (_, number) => number);
  try {
    await mapLimited(numbers, copiesAtOnce, call.signal, (number) =>
      upload.copy(number, number * partBytes, Math.min(size, (number + 1) * partBytes), call),
    );
    await upload.complete(size, call);
  } catch (error) {
    await upload.abort({ signal: AbortSignal.timeout(3000) }).catch(() => undefined);
    // Not every server copies parts.
    const unsupported = errorKindOf(error) === 'permanent' || errorKindOf(error) === 'unknown-protocol';
    if (!unsupported || size > singleCopyLimit) throw error;
    await bucket.copyOntoItself(key, call);
  }
}
