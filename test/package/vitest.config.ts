import { defineConfig } from 'vitest/config';

export default defineConfig({
  // An install from git fetches the build tools and compiles.
  test: { include: ['test/package/*.test.ts'], testTimeout: 600_000, hookTimeout: 1_200_000 },
});
