import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/unit/**/*.test.js'],
    testTimeout: 60_000,
    // Vitest would leave a core free, which is half of a two-core machine.
    maxWorkers: availableParallelism(),
  },
});
