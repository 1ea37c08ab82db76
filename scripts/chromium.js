import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import which from 'which';

/** Keeps the browser off the network: the tests need loopback only. */
export const chromiumArgs = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

/** The setting, else a browser on PATH, else Playwright's own download if it is there. */
export function findChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'].map((name) =>
    which.sync(name, { nothrow: true }),
  );
  const downloaded = existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
  return process.env.PLEXDESK_CHROMIUM || onPath.find(Boolean) || downloaded;
}
