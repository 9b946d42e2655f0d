import { AsyncLocalStorage } from 'node:async_hooks';
import type { TestContext } from 'vitest';

/** The test that the caller runs in, also under `test.concurrent`. */
export const currentTest = new AsyncLocalStorage<TestContext>();
