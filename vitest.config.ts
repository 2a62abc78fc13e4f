import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need programs beyond Node, and each has an npm script of its own.
    exclude: ['test/{browser,cluster,package,sdk}/**'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
