/* global document, window, requestAnimationFrame */
import { chromium } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, printTable, REPORT } from './timing.js';

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
const SCRIPTS = 5000;

function fillLibrary(library) {
  const text = readFileSync('scripts-repo/Sales by region.sql', 'utf8');
  for (let number = 1; number < SCRIPTS; number++) {
    const folder = join(library, `Folder ${number % 50}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `Report ${number}.sql`), `${text}\n-- ticket${number}x\n`);
  }
}

/** From the start of `greenbar serve` until the library shows, in a browser that is already open. */
async function openWindow(browser, env) {
  const page = await (await browser.newContext({ viewport: { width: 1280, height: 720 } })).newPage();
  const started = performance.now();
  const server = spawn(process.execPath, ['bin/greenbar.js', 'serve', '--no-open'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.on('exit', () => server.kill());
  await page.goto(String((await once(server.stdout, 'data'))[0]).trim(), { waitUntil: 'commit' });
  await page.waitForFunction(() => document.querySelector('[role=treeitem]'));
  const ready = performance.now() - started;
  const close = () =>
    page
      .context()
      .close()
      .then(() => server.kill() && once(server, 'exit'));
  return { page, ready, close };
}

/** In the page's own clock: from the last input of `act` to the end of the first frame in which `where` holds `text`. */
async function timed(page, act, where, text, holds = true) {
  await page.evaluate(
    ([where, text, holds]) => {
      let acted;
      const note = (event) => (acted = event.timeStamp);
      const inputs = ['click', 'input', 'wheel'];
      for (const name of inputs) window.addEventListener(name, note, true);
      window.timing = new Promise((resolve) => {
        const look = () => {
          const shows = document.querySelector(where)?.textContent.includes(text) ?? false;
          if (acted === undefined || shows !== holds) return requestAnimationFrame(look);
          for (const name of inputs) window.removeEventListener(name, note, true);
          return setTimeout(() => resolve(performance.now() - acted));
        };
        look();
      });
    },
    [where, text, holds],
  );
  await act();
  return page.evaluate(() => window.timing);
}

async function readReport(page, note) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const [report, settle] = ['[role=grid]', () => page.waitForTimeout(5000)];
  const whole = () => page.getByRole('status').getByText('1 statement done, 1,000,000 rows.').waitFor().then(settle);
  const choose = async (menu, entry) => {
    await button(menu).click();
    await page
      .getByRole('menuitem', { name: entry })
      .or(page.getByRole('menuitemcheckbox', { name: entry }))
      .click();
  };
  await page.getByRole('treeitem', { name: 'Million' }).first().click();
  await button('Run').waitFor();
  note(
    'First rows after Run, with the sign-on and the query',
    await timed(page, () => button('Run').click(), report, 'Seller 000000'),
  );
  await whole();

  await button('Outline').click();
  const group = (name) => () => page.getByRole('tree', { name: 'Outline' }).getByText(name).click();
  note('Jump to a group', await timed(page, group('Region 13'), report, '650001'));
  await group('Region 00')();
  note('Fold all groups', await timed(page, () => choose('Fold', 'Totals by REGION'), report, '50,000 rows'));
  note('Unfold all groups', await timed(page, () => choose('Fold', 'Unfold all'), report, 'Zboží'));

  await button('Design').click();
  await page.getByLabel('Show ITEM').waitFor();
  await settle();
  note(
    'Redraw after a directive change',
    await timed(page, () => page.getByLabel('Show ITEM').click(), report, 'ITEM', false),
  );
  await button('Undo').click();
}

async function searchLibrary(page, note) {
  const search = page.getByRole('searchbox', { name: 'Find a script' });
  for (const [query, found] of [
    ['ticket4321x', 'Report 4321'],
    ['report 7', 'Report 7'],
    ['order*ticket?99x', 'Report 199'],
  ]) {
    note('A key in the search of 5,000 scripts', await timed(page, () => search.fill(query), '[role=tree]', found));
  }
}

export async function measure({ database, folder, rounds }) {
  const homeOf = (name) => ({
    ...process.env,
    GREENBAR_HOME: join(folder, name),
    GREENBAR_PASSWORD: process.env.PGPASSWORD,
  });
  const [reading, large] = [homeOf('reading'), homeOf('large')];
  for (const args of [
    ['add', 'bench', '--odbc', database.odbc],
    ['use', 'bench'],
  ]) {
    execFileSync(process.execPath, ['bin/greenbar.js', 'connection', ...args], { env: reading, stdio: 'ignore' });
  }
  mkdirSync(join(reading.GREENBAR_HOME, 'library'));
  copyFileSync(REPORT, join(reading.GREENBAR_HOME, 'library', 'Million.sql'));
  fillLibrary(join(large.GREENBAR_HOME, 'library'));

  const times = new Map();
  const note = (name, milliseconds) => times.set(name, [...(times.get(name) ?? []), milliseconds]);
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  for (let round = 0; round < rounds; round++) {
    for (const [name, env, work] of [
      ['Window ready, with the samples', homeOf('samples')],
      ['Window ready, with 5,000 scripts', large, searchLibrary],
      [undefined, reading, readReport],
    ]) {
      const { page, ready, close } = await openWindow(browser, env);
      if (name) note(name, ready);
      await work?.(page, note);
      await close();
    }
  }
  const title = `The window, in Chromium ${browser.version()} without a GPU; the report has a million rows`;
  await browser.close();
  const rows = [...times].map(([name, all]) => [name, median(all).toFixed(0), Math.max(...all).toFixed(0)]);
  printTable(title, [['', 'Milliseconds', 'Slowest'], ...rows]);
}
