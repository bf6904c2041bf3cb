import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests import packages by their public names and get the source, as the type checker does.
    alias: [
      {
        find: '#read-exchange',
        replacement: `${root}packages/near-registry/src/read-exchange-node.ts`,
      },
      { find: '#ed25519', replacement: `${root}packages/near-keys/src/ed25519-node.ts` },
      { find: /^@idclaw\/server$/, replacement: `${root}apps/server/src/index.ts` },
      {
        find: /^@idclaw\/server\/(settings|doctor|project-files)$/,
        replacement: `${root}apps/server/src/$1.ts`,
      },
      { find: /^@idclaw\/([^/]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@idclaw\/([^/]+)\/(.+)$/, replacement: `${root}packages/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'e2e/**/*.test.ts'],
    globalSetup: ['test-support/scratch.ts'],
    setupFiles: ['test-support/seed.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
  },
});
