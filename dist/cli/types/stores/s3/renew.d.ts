import { type Call } from '../../network/call.ts';
import type { Bucket, Row } from './bucket.ts';
/**
 * Copies an object onto itself within the server, so that a bucket's expiry rule counts from now. A large one goes in
 * parts: a single copy stops at 5 GB, and long before that it is silent for longer than the stall timer allows.
 */
export declare function renew(bucket: Bucket, { key, size }: Row, partBytes: number, call: Call): Promise<void>;
