import { chromium, expect as playwrightExpect, type Browser, type Page } from '@playwright/test';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { product } from './cli';
import { describeWith } from './needs';

/** Waits for the page, and for as long as a slow machine may need. */
export const expect = playwrightExpect.configure({ timeout: 45_000 });

const onPath = (name: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** The headless shell shows pages with the same engine, and spares the work of a browser's own toolbars. */
const CHROMIUM = process.env.GREENBAR_TEST_CHROMIUM ?? onPath('chromium-headless-shell') ?? onPath('chromium');

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

let browser: Browser;

export function describeInBrowser(title: string, suite: () => void) {
  describeWith('chromium on the PATH', CHROMIUM, title, () => {
    beforeAll(
      async () =>
        void (browser = await chromium.launch({ executablePath: CHROMIUM, args: [...OFFLINE, '--disable-gpu'] })),
    );
    afterAll(() => browser.close());
    suite();
  });
}

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** Runs axe's default rules on the whole page. Axe is loaded once a page, and does not describe what passes. */
async function violationsIn(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(readFileSync(AXE, 'utf8'));
  return page.evaluate(async () => (await window.axe.run({ resultTypes: ['violations'] })).violations);
}

/** The steps that most journeys share. */
export function steps(page: Page) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const field = (label: string) => page.getByLabel(label, { exact: true }).filter({ visible: true });
  return {
    page,
    button,
    field,
    async openScript(title: string) {
      await page.getByRole('searchbox', { name: /^Find a (script|report)$/ }).fill(title);
      await page.keyboard.press('Enter');
      await expect(page.getByRole('heading', { level: 1, name: title })).toBeVisible();
      await expect(button('Run')).toBeVisible();
    },
    async expectAccessible() {
      const violations = await violationsIn(page);
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' | ')}`)).toEqual([]);
    },
    /** With GREENBAR_TEST_PICTURES set to a folder, saves the screen there in both themes. */
    async picture(name: string) {
      const folder = process.env.GREENBAR_TEST_PICTURES;
      if (!folder) return;
      for (const colorScheme of ['dark', 'light'] as const) {
        await page.emulateMedia({ colorScheme });
        await page.waitForTimeout(300);
        await page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`) });
      }
    },
  };
}

interface WindowOptions {
  /** Library names and their text, in place of the samples. */
  scripts?: Record<string, string>;
  settings?: object;
  args?: string[];
  /** An installation to start again, or one that the test has prepared. */
  app?: ReturnType<typeof product>;
}

/** Starts `greenbar serve` and opens its window, for one test. An error in the page fails that test. */
export async function openWindow({ scripts = {}, settings, args = [], app = product() }: WindowOptions = {}) {
  const library = join(app.home, 'library');
  for (const [name, text] of Object.entries(scripts)) {
    mkdirSync(dirname(join(library, name)), { recursive: true });
    writeFileSync(join(library, name), text);
  }
  if (settings) app.write('home/settings.json', JSON.stringify(settings));
  async function serve() {
    const server = app.start('serve', '--no-open', ...args);
    await expect.poll(() => server.output.stdout, { message: 'the address', intervals: [50] }).toMatch(/^http.*\n/);
    return { server, url: server.output.stdout.trim() };
  }
  let serving = await serve();
  async function stop() {
    serving.server.child.kill();
    await serving.server.ended;
  }
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(45_000);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.text().includes('Content Security Policy') && errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    await stop();
    expect(errors).toEqual([]);
  });
  async function show() {
    await page.goto(serving.url);
    await expect(page.getByRole('main')).toBeVisible();
  }
  /** Ends the process, and shows a new one in the same page. The returned `server` and `url` stay the first ones. */
  async function restart() {
    await page.goto('about:blank');
    await stop();
    serving = await serve();
    await show();
  }
  await show();
  return { ...steps(page), ...serving, app, library, errors, restart };
}
