import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'large' ? 'test/large/**/*.test.ts' : 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(mode === 'large' ? [] : ['test/large/**'])],
    // Tests start real processes; these limits only catch a hang.
    testTimeout: mode === 'large' ? 1_800_000 : 120_000,
    hookTimeout: 120_000,
    // The bundles are to be loaded as Node loads them.
    server: { deps: { external: [/\/dist\/cli\//] } },
    maxWorkers: mode === 'large' ? 1 : 3,
  },
}));
