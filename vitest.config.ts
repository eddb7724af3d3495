import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The time limits only end a test that hangs.
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
