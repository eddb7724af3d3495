/* global window */
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { homeIn, inBrowser, openWindow, timed } from './browser.js';
import { REPORT } from './timing.js';

const SCRIPTS = 5000;

function fillLibrary(library) {
  const text = readFileSync('scripts-repo/Sales by region.sql', 'utf8');
  for (let number = 1; number < SCRIPTS; number++) {
    const folder = join(library, `Folder ${number % 50}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `Report ${number}.sql`), `${text}\n-- ticket${number}x\n`);
  }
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
  const run = async (script) => {
    await page.getByRole('treeitem', { name: script }).first().click();
    await button('Run').waitFor();
    return timed(page, () => button('Run').click(), report, 'Seller 000000');
  };
  note('From Run to the first rows, with the sign-on', await run('Small'));
  await button('Close Small').click();
  await page.waitForTimeout(1000);
  await run('Stamped');
  const [, made] = /at(\d{13})/.exec(await page.locator(report).textContent());
  note(
    'From the database making the first row of a million to the screen',
    (await page.evaluate(() => window.shownAt)) - made,
  );
  await button('Close Stamped').click();
  await page.waitForTimeout(1000);
  note('From Run to the first rows of a million', await run('Million'));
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
  const [reading, large] = [homeIn(folder, 'reading', database), homeIn(folder, 'large')];
  mkdirSync(join(reading.GREENBAR_HOME, 'library'), { recursive: true });
  copyFileSync(REPORT, join(reading.GREENBAR_HOME, 'library', 'Million.sql'));
  writeFileSync(join(reading.GREENBAR_HOME, 'library', 'Small.sql'), `${readFileSync(REPORT, 'utf8')} LIMIT 200`);
  const stamp = "SELECT 'at' || (SELECT round(extract(epoch FROM clock_timestamp()) * 1000)) AS made,";
  writeFileSync(
    join(reading.GREENBAR_HOME, 'library', 'Stamped.sql'),
    readFileSync(REPORT, 'utf8').replace('SELECT', stamp),
  );
  fillLibrary(join(large.GREENBAR_HOME, 'library'));
  await inBrowser('The window and a report of a million rows', rounds, async (browser, note) => {
    // Or the unsaved change of the round before would come back.
    rmSync(join(reading.GREENBAR_HOME, 'drafts'), { recursive: true, force: true });
    for (const [name, env, work] of [
      ['Window ready, with the samples', homeIn(folder, 'samples')],
      ['Window ready, with 5,000 scripts', large, searchLibrary],
      [undefined, reading, readReport],
    ]) {
      const { page, ready, close } = await openWindow(browser, env);
      if (name) note(name, ready);
      await work?.(page, note);
      await close();
    }
  });
}
