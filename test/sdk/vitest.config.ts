import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/sdk/*.test.ts'],
    globalSetup: 'test/sdk/tools.ts',
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
