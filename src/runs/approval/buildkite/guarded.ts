/** The guarded steps wait in the build's meta-data, as they were when people were asked about them. */

import { gunzipSync, gzipSync } from 'node:zlib';
import { shortDigest } from '../../../base/digest.ts';
import type { Refuse } from '../../../options/option.ts';
import type { MetaData } from '../../../platforms/buildkite/job.ts';
import { type BuildkiteStep, everyStep, keyOf } from '../../../platforms/buildkite/steps.ts';
import type { BuildkiteRequest } from './request.ts';

/** Buildkite allows 100 kB in a meta-data value, and 500 steps in an upload, of which the gate adds one. */
const partLength = 90_000;
const mostSteps = 499;

/** Refuses now what Buildkite would refuse only at the upload, after everyone has approved. */
export function checkGuardedSteps(steps: BuildkiteStep[], refuse: Refuse): void {
  const all = everyStep(steps);
  if (all.length > mostSteps) refuse(`has more than ${mostSteps} steps. Let one of them upload the rest.`);
  const keys = all.flatMap((step) => keyOf(step) ?? []).map(String);
  const twice = keys.find((key, at) => keys.indexOf(key) < at);
  if (twice) refuse(`gives two steps the key "${twice}". Rename one.`);
}

export function storeGuardedSteps(text: string, metaData: MetaData): BuildkiteRequest['steps'] {
  const digest = shortDigest(text, 32);
  const packed = gzipSync(text).toString('base64');
  const parts = Math.ceil(packed.length / partLength);
  for (let at = 0; at < parts; at++) {
    metaData.set(`pitlane-steps-${digest}-${at}`, packed.slice(at * partLength, (at + 1) * partLength));
  }
  return { digest, parts };
}

export function loadGuardedSteps({ digest, parts }: BuildkiteRequest['steps'], metaData: MetaData): string {
  const packed = Array.from({ length: parts }, (_, at) => metaData.get(`pitlane-steps-${digest}-${at}`)).join('');
  try {
    const text = gunzipSync(Buffer.from(packed, 'base64')).toString();
    if (shortDigest(text, 32) === digest) return text;
  } catch {
    // Damaged steps are refused below, like changed ones.
  }
  throw new Error("The guarded steps in the build's meta-data have changed since the request. Start a new build.");
}
