import { offeredService } from '../stores/github/cache-service.ts';
import type { Operation } from './operation.ts';
import { whyRuledOut } from './scopes.ts';

/** Why this half of the job does not happen at all, as a sentence. */
export function whySkipped(half: 'restore' | 'save', operation: Operation): string | undefined {
  const { settings, context, location, scopes, restored, keyring } = operation.cache;
  const ruledOut = whyRuledOut(half, settings[half], context);
  if (ruledOut) return ruledOut;
  if (half === 'save' && scopes.readOnly) return `This run only reads, because ${scopes.readOnly}.`;
  if (half === 'save' && keyring && !keyring.signer && scopes.own.kind !== 'pull') {
    return 'This run has no signing key, and under "verify-key" nobody would restore an unsigned entry.';
  }
  if (location.kind !== 'github' || offeredService(context.env) === 'v2') return undefined;
  if (!restored) {
    operation.warnings.push(
      'GitHub\'s cache service is not available here: only actions are given its token. Use the action, or set "store".',
    );
  }
  return 'There is no cache service to use.';
}
