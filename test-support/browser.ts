import { chromium } from 'playwright-core';
import { findTool } from './required-tool';

/** Undefined where Chromium is missing: `describe.skipIf(!CHROMIUM)`. */
export const CHROMIUM = findTool('chromium', 'chromium-browser', 'google-chrome');

/** Headless Chromium. Its sandbox needs privileges that containers do not give. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: CHROMIUM,
    args: ['--no-sandbox', '--disable-background-networking'],
  });
}
