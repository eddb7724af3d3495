// Draws resources/icon.png from icon.svg, with the Chromium that is named as the argument or found on the PATH.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';

const executablePath = process.argv[2] ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.setContent(`<body style="margin: 0">${readFileSync('resources/icon.svg', 'utf8')}`);
await page.screenshot({ path: 'resources/icon.png', omitBackground: true });
await browser.close();
