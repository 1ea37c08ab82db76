import { defineConfig } from '@playwright/test';
import { chromiumArgs, findChromium } from './scripts/chromium.js';

const onRequest = ['**/e2e/install/**', '**/e2e/screenshots/**'];

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { launchOptions: { executablePath: findChromium(), args: chromiumArgs } },
  projects: [
    { name: 'web', testIgnore: onRequest },
    { name: 'desktop', testIgnore: [...onRequest, 'command-line.spec.ts'] },
    { name: 'install', testDir: 'e2e/install' },
    { name: 'screenshots', testDir: 'e2e/screenshots' },
  ],
});
