import { devNull } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: [
      { large: 'test/large/**/*.test.ts', presets: 'test/presets/proofs/*.proof.ts' }[mode] ?? 'test/**/*.test.ts',
    ],
    exclude: ['**/node_modules/**', ...(mode === 'large' ? [] : ['test/large/**'])],
    tags: [
      { name: 'platform', description: 'Runs a server, a runner or a release of Node that must be installed.' },
      { name: 'long', description: 'Plays seeded histories, or starts dozens of processes.' },
    ],
    // Loading the modules anew for each file would take a sixth of the whole run.
    isolate: false,
    setupFiles: ['test/support/setup.ts'],
    globalSetup: ['test/support/shared-s3.ts'],
    // The AWS SDK reads these from its own process, whatever a test hands it.
    env: {
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_ENDPOINT_URL: 'http://127.0.0.1:1',
      AWS_CONFIG_FILE: devNull,
      AWS_SHARED_CREDENTIALS_FILE: devNull,
    },
    // Tests start real processes; these limits only catch a hang.
    testTimeout: mode === 'large' ? 1_800_000 : 120_000,
    hookTimeout: 120_000,
    // The bundles are to be loaded as Node loads them.
    server: { deps: { external: [/\/dist\/cli\//] } },
    maxWorkers: mode === 'large' ? 1 : 3,
  },
}));
