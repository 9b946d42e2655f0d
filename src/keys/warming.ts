/** A job that warms a cache is of use only if other jobs arrive at its key and its paths. */
import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { quoted } from '../options/nearest.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { isLiteral, type Template } from './template.ts';

const jobVariables = ['GITHUB_JOB', 'BUILDKITE_STEP_KEY', 'BUILDKITE_LABEL'];
const problem = 'so no other job would find what "warm" saves.';

const asWords = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;

export function checkWarmable(settings: CacheSettings, key: Template, paths: Template[], context: Context): void {
  if (settings.key === undefined && settings.name === undefined) {
    throw new ConfigurationError(
      `Without "key" or "name" the key holds the job's name, ${problem} Give this job and the others the same "name", or the same "key".`,
    );
  }
  for (const { pieces, refuse } of [key, ...paths]) {
    for (const piece of pieces) {
      if (typeof piece === 'string') continue;
      const isJob = piece.word === 'job' || (piece.word === 'env' && jobVariables.includes(piece.args[0] ?? ''));
      if (isJob) refuse(`holds the job's name, ${problem} Put fixed text in its place, here and in the other jobs.`);
    }
  }
  // GitHub expands ${{ github.job }} before we see it, so in a literal key only the text can tell.
  if (!isLiteral(key) || context.platform !== 'github' || !context.job) return;
  if (asWords(key.pieces.join('')).includes(asWords(context.job))) {
    throw new ConfigurationError(
      `"key" holds the job's name, ${quoted(context.job)}, ${problem} Take github.job out of it, or rename the job if the likeness is chance.`,
    );
  }
}
