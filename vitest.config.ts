import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { skipReporter } from './tests/skip-reporter';

export default defineConfig({
  test: {
    globalSetup: 'build/library.mjs',
    include: ['tests/**/*.test.ts'],
    reporters: ['default', skipReporter],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    isolate: false,
    // By default one core is left free, which on two cores doubles the time.
    maxWorkers: Math.min(availableParallelism(), 4),
  },
});
