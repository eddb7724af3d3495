/* global document, window, requestAnimationFrame */
import { chromium } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { median, printTable } from './timing.js';

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

/** The environment for a home of that name, which uses the database if one is given. */
export function homeIn(folder, name, database) {
  const env = { ...process.env, GREENBAR_HOME: join(folder, name), GREENBAR_PASSWORD: process.env.PGPASSWORD };
  const connection = (...args) =>
    execFileSync(process.execPath, ['bin/greenbar.js', 'connection', ...args], { env, stdio: 'ignore' });
  if (database) {
    connection('add', 'bench', '--odbc', database.odbc);
    connection('use', 'bench');
  }
  return env;
}

/** Runs `round` so many times, and prints the times that it notes. */
export async function inBrowser(title, rounds, round) {
  const times = new Map();
  const note = (name, milliseconds) => times.set(name, [...(times.get(name) ?? []), milliseconds]);
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  for (let done = 0; done < rounds; done++) await round(browser, note);
  const rows = [...times].map(([name, all]) => [name, median(all).toFixed(0), Math.max(...all).toFixed(0)]);
  printTable(`${title}, in Chromium ${browser.version()} without a GPU`, [['', 'Milliseconds', 'Slowest'], ...rows]);
  await browser.close();
}

/** From the start of `greenbar serve` until the library shows, in a browser that is already open. */
export async function openWindow(browser, env) {
  const page = await (await browser.newContext({ viewport: { width: 1280, height: 720 } })).newPage();
  const started = performance.now();
  const server = spawn(process.execPath, ['bin/greenbar.js', 'serve', '--no-open'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const stop = () => server.kill();
  process.on('exit', stop);
  server.on('exit', () => process.off('exit', stop));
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
export async function timed(page, act, where, text, holds = true) {
  await page.evaluate(
    ([where, text, holds]) => {
      let acted;
      const note = (event) => (acted = event.timeStamp);
      const inputs = ['click', 'input', 'wheel'];
      for (const name of inputs) window.addEventListener(name, note, true);
      window.timing = new Promise((resolve, reject) => {
        setTimeout(reject, 20_000, new Error(`“${text}” never ${holds ? 'came' : 'went'}`));
        const look = () => {
          const shows = document.querySelector(where)?.textContent.includes(text) ?? false;
          if (acted === undefined || shows !== holds) return requestAnimationFrame(look);
          for (const name of inputs) window.removeEventListener(name, note, true);
          return setTimeout(() => {
            window.shownAt = Date.now();
            resolve(performance.now() - acted);
          });
        };
        look();
      });
    },
    [where, text, holds],
  );
  await act();
  return page.evaluate(() => window.timing);
}
