import { troubleOf } from './call.ts';

/** For `catch`: what is not there becomes `undefined`. */
export function unlessMissing(error: unknown): undefined {
  if (troubleOf(error) !== 'missing') throw error;
}
