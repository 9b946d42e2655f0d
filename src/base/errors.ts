/** The user asked for something that cannot work. Always fails the step, with exit code 2 and no stack trace. */
export class ConfigurationError extends Error {
  override readonly name = 'ConfigurationError';
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Gives what `read` gives, or nothing if the file system refuses, as for a path that is missing or unreadable. */
export function unlessFsError<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}

/** Runs a call whose failure does no harm, such as setting the time of another user's folder. Says if it worked. */
export function ignoreFsError(action: () => void): boolean {
  const worked = unlessFsError(() => {
    action();
    return true;
  });
  return worked ?? false;
}
