import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@shared': fileURLToPath(new URL('shared', import.meta.url)) } },
  test: {
    include: ['{shared,electron,renderer}/**/*.test.ts'],
    setupFiles: ['shared/testing/seed.ts'],
    testTimeout: 60_000,
  },
});
