import { defineConfig } from 'vitest/config';
import project from '../../vitest.config.js';

export default defineConfig({
  resolve: project.resolve,
  test: {
    include: ['test/browser/*.browser.ts'],
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
