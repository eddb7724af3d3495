import type { Page } from '@playwright/test';
import { it } from 'vitest';
import { relayTo } from '../engine/core/connections/support';
import { product } from '../support/cli';
import { POSTGRESQL } from '../support/databases';
import { describeWith } from '../support/needs';
import { describeInBrowser, expect, openWindow, steps } from '../support/window';

const SELLERS = `-- Sales of a seller
--;? :SELLER; DECIMAL; Seller; 304
--;@choices-from SELLER; SELECT * FROM (VALUES (304, 'Jana Dvořáková'), (305, 'Petr Kováč')) AS T
--;? :AMOUNT; INTEGER; Least amount; 10
SELECT 'sold ' || CAST(:SELLER AS INTEGER) + CAST(:AMOUNT AS INTEGER) AS "S"`;

const SLOW = ['Slow A', 'Slow B', 'Slow C'];

const scripts = {
  'Sellers.sql': SELLERS,
  // It sorts first, and must not be what Enter opens for the other's whole name.
  'All sellers.sql': 'SELECT 1',
  'Purge.sql': 'DROP TABLE IF EXISTS no_such_table_at_all',
  ...Object.fromEntries(SLOW.map((name) => [`${name}.sql`, 'SELECT pg_sleep(100)'])),
};

const NINE = `-- Nine prompts
--;? :FROM; DATE; From; 2020-01-01
--;? :TO; DATE; To; 2020-01-02
--;? :ONE; INTEGER; Customer; 1
--;@choices-from ONE; SELECT N, CASE N WHEN 777 THEN 'Kováč' ELSE 'Firm ' || N END FROM generate_series(1, 900) AS T(N)
--;? :MANY; LIST OF INTEGER OR NULL; Items
--;@choices-from MANY; SELECT N, 'Item ' || N FROM generate_series(1, 50) AS T(N)
${[5, 6, 7, 8, 9].map((number) => `--;? :P${number}; INTEGER; Number ${number}; ${number}`).join('\n')}
SELECT CAST(:FROM AS DATE) || ' to ' || CAST(:TO AS DATE) || ' for ' || CAST(:ONE AS INTEGER) || ' sum ' || SUM(N) AS "S"
FROM generate_series(1, 50) AS T(N) WHERE N IN (:MANY) AND 0 NOT IN (:P5, :P6, :P7, :P8, :P9)`;

/** A clerk's window on PostgreSQL, through a link that the test can take down. */
async function clerkOnPostgresql(library: Record<string, string>) {
  const relay = await relayTo(POSTGRESQL);
  const app = product();
  const connections = [{ kind: 'odbc', name: 'office', connectionString: relay.connectionString }];
  app.write('home/connections.json', JSON.stringify({ connections, inUse: 'office' }));
  const window = await openWindow({ scripts: library, app, args: ['--role', 'user'] });
  const shown = (text: string | RegExp) => window.page.getByText(text).filter({ visible: true });
  const tab = (name: string) => window.page.locator('.tab-strip').getByRole('button', { name, exact: true });
  return { ...window, relay, shown, tab };
}

async function switchToCzech(page: Page) {
  const { button, field } = steps(page);
  await button('Settings').press('Enter');
  await field('Language').selectOption('Čeština');
  await expect(button('Nabídka Soubor')).toBeVisible();
}

describeWith('GREENBAR_TEST_POSTGRESQL', POSTGRESQL, 'with PostgreSQL', () =>
  describeInBrowser('a clerk’s day', () => {
    it('loses neither report nor place to a typo, a dead database, slow reports or a restart', async () => {
      const { page, button, field, openScript, picture, expectAccessible, relay, restart, shown, tab } =
        await clerkOnPostgresql(scripts);
      relay.shutDown();
      await openScript('Sellers');
      await expect(button('Load the choices again')).toBeVisible();
      await picture('choices-failed');
      await expectAccessible();
      relay.revive();
      await button('Load the choices again').press('Enter');
      await expect(field('Seller')).toContainText('Petr Kováč');
      await expect(field('Seller')).toBeFocused();
      await page.keyboard.press('F5');
      await expect(shown('sold 314')).toBeVisible();
      await expect(shown('Seller: Jana Dvořáková · Least amount: 10')).toBeVisible();

      await page.keyboard.press('Control+K');
      await expect(page.getByRole('searchbox', { name: 'Find a report' })).toBeFocused();
      await page.keyboard.press('Enter');
      await expect(field('Seller')).toBeFocused();

      await field('Least amount').fill('2o');
      await page.keyboard.press('Enter');
      await expect(field('Least amount')).toHaveAttribute('aria-invalid', 'true');
      await expect(shown('This report is for the earlier values.')).toBeVisible();
      await expect(shown('sold 314')).toBeVisible();
      relay.shutDown();
      await field('Least amount').fill('10');
      await page.keyboard.press('Enter');
      await expect(button('Copy details')).toBeVisible();
      await expect(shown('This report is from the earlier run.')).toBeVisible();
      await expect(shown('sold 314')).toBeVisible();
      await picture('kept-report');
      await expectAccessible();
      relay.revive();

      for (const name of SLOW) {
        await openScript(name);
        await button('Run').click();
        await expect(shown('Running…')).toBeVisible();
      }
      // A drop-down is filled while every session for reports is taken.
      await button('Close Sellers').press('Enter');
      await openScript('Sellers');
      await expect(field('Seller')).toContainText('Petr Kováč');
      await field('Seller').selectOption('Petr Kováč');
      await button('Run').click();
      await expect(shown('This report waits for another one to finish')).toBeVisible();
      await picture('waiting');
      await expectAccessible();
      await button('Close Slow A').click();
      await expect(shown('sold 315')).toBeVisible();
      for (const name of ['Close Slow B', 'Close Slow C']) await button(name).click();

      await button('Pages').click();
      await field('Orientation').selectOption('landscape');
      await button('Close Sellers').press('Enter');
      await openScript('Sellers');
      await page.keyboard.press('F5');
      await button('Pages').press('Enter');
      await expect(field('Orientation')).toHaveValue('landscape');
      await openScript('Purge');
      await expect(shown('Changes data')).toBeVisible();
      await button('History').press('Enter');
      await expect(field('Filter the runs')).toBeFocused();
      await page.keyboard.type('seller: jana dvorakova');
      await expect(page.getByRole('row', { name: /Sellers/ })).toContainText([
        /Seller: Jana Dvořáková · Least amount: 10/,
      ]);
      await expect(page.getByRole('row', { name: /Kováč|Slow/ })).toHaveCount(0);
      await expectAccessible();

      await restart();
      await expect(tab('Purge')).toBeVisible();
      await tab('Sellers').click();
      await expect(field('Seller')).toHaveValue('305');
      await expect(shown('Changes data')).toBeHidden();
      await button('Run').click();
      await button('Pages').click();
      await expect(field('Orientation')).toHaveValue('landscape');

      await switchToCzech(page);
      await tab('Purge').press('Enter');
      await expect(shown('Mění data')).toBeVisible();
      await tab('Sellers').press('Enter');
      await expect(page.locator('.run-status').filter({ visible: true }).getByRole('status').first()).toHaveText(
        '1 řádek',
      );
      await field('Least amount').fill('2o');
      await page.keyboard.press('Enter');
      await expect(page.getByText('Tato sestava platí pro dřívější hodnoty.', { exact: true })).toBeVisible();
      await expect(shown('sold 315')).toBeVisible();
      await button('Vrátit výchozí hodnoty').press('Enter');
      await expect(field('Seller')).toBeFocused();
      await button('Mřížka').press('Enter');
      await field('Filtrovat sloupec S').pressSequentially('315');
      await expect(shown('Zobrazeno: 1 z 1 řádku.')).toBeVisible();
      await page.keyboard.press('F5');
      await expect(shown('Zobrazeno: 0 z 1 řádku.')).toBeVisible();

      for (const name of SLOW) {
        await page.keyboard.press('Control+K');
        await page.keyboard.type(`${name}\n`);
        await expect(page.getByRole('heading', { level: 1, name })).toBeVisible();
        await button('Spustit').press('Enter');
        await expect(shown('Probíhá…')).toBeVisible();
      }
      await tab('Sellers').press('Enter');
      await page.keyboard.press('F5');
      await expect(shown('Tato sestava čeká, až doběhne jiná')).toBeVisible();
      for (const name of SLOW) await button(`Zavřít ${name}`).press('Enter');
      await button('Zavřít Sellers').press('Enter');
      relay.shutDown();
      await page.keyboard.press('Control+K');
      await page.keyboard.type('Sellers\n');
      await expect(button('Načíst možnosti znovu')).toBeVisible();
      await button('Historie').press('Enter');
      await expect(page.getByRole('columnheader', { name: 'Sestava' })).toBeVisible();
      await expect(page.getByRole('row', { name: /Seller: Petr Kováč/ }).first()).toContainText('Spustit znovu');
    });

    it('fills nine prompts on a small screen by keyboard, saves the answers, and runs them from the library', async () => {
      const purge =
        '--;@changes-data\n--;? :N; INTEGER; Days; 1\n--;? :WHO; UPPER; Clerk; *USER\nDELETE FROM no_such_table_at_all WHERE 1 = :N AND C = :WHO';
      const { page, button, field, openScript, picture, expectAccessible, shown, tab } = await clerkOnPostgresql({
        'Nine.sql': NINE,
        'Purge.sql': purge,
      });
      async function saveAnswers(name: string) {
        await button('Saved answers').press('Enter');
        await page.getByRole('menuitem', { name: 'Save these answers…' }).press('Enter');
        await field('Name').fill(name);
        await page.keyboard.press('Enter');
        await expect(shown(`The answers are saved as “${name}”.`)).toBeVisible();
        await expect(page.getByRole('treeitem', { name })).toBeVisible();
      }
      const year = new Date().getFullYear() - 1;
      // This is 1366 by 768 at 150%.
      await page.setViewportSize({ width: 910, height: 512 });
      await openScript('Nine');
      await page.getByRole('searchbox').clear();
      await expect(field('Customer')).toHaveText('Firm 1');
      await expect(button('Run')).toBeInViewport({ ratio: 1 });

      await field('From').press('ArrowDown');
      await expect(page.getByRole('menuitem', { name: /^This month/ })).toBeFocused();
      await picture('date-presets');
      await expectAccessible();
      await page.getByRole('menuitem', { name: `Last year ${year}-01-01 – ${year}-12-31` }).press('Enter');
      await expect(field('To')).toHaveValue(`${year}-12-31`);
      await expect(field('To')).toHaveAccessibleDescription('Last day of last year');
      await expect(field('From')).toBeFocused();
      await field('Customer').press('k');
      await page.keyboard.type('ovac\n');
      await expect(field('Customer')).toHaveText('Kováč');
      await page.keyboard.press('Tab');
      await page.keyboard.type('item 4\n');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await picture('choice-search');
      await expectAccessible();
      await expect(page.getByRole('listbox')).toHaveAttribute('aria-multiselectable', 'true');
      await page.keyboard.press('Escape');
      await expect(field('Items')).toHaveText('Item 4, Item 14');

      const layout = () =>
        page
          .locator('.prompts, .prompts .field')
          .evaluateAll((all: HTMLElement[]) =>
            all.map((each) => [each.offsetLeft, each.offsetTop, each.offsetWidth, each.offsetHeight]),
          );
      const before = await layout();
      await field('Number 9').fill('nine');
      await button('Hide the prompts').press('Enter');
      await expect(field('From')).toHaveCount(0);
      await expectAccessible();
      await page.keyboard.press('F5');
      await expect(field('Number 9')).toBeFocused();
      await expect(shown(/^Number 9: “nine” is not/)).toBeVisible();
      expect(await layout()).toEqual(before);
      await expect(button('Run')).toBeInViewport({ ratio: 1 });
      await picture('nine-prompts');
      await expectAccessible();
      await field('Number 9').fill('9');
      await saveAnswers('Kováč last year');

      await openScript('Purge');
      await page.getByRole('searchbox').clear();
      await saveAnswers('Old rows');
      await button('History').press('Enter');
      await expect(field('Filter the runs')).toBeFocused();
      await button('List of tabs').press('Enter');
      await expect(page.getByRole('menuitemcheckbox')).toHaveText(['Nine', 'Purge', /istory/]);
      await expect(page.getByRole('menuitemcheckbox', { name: 'Nine' })).toBeFocused();
      await expectAccessible();
      await page.getByRole('menuitem', { name: 'Close the other tabs' }).press('Enter');
      await expect(tab('Nine').or(tab('Purge'))).toHaveCount(0);
      await expect(button('List of tabs')).toBeFocused();

      await page.reload();
      await page.getByRole('treeitem', { name: 'Old rows' }).click();
      await expect(shown('Fill in the fields above and choose Run.')).toBeVisible();
      await expect(field('Clerk')).toHaveValue(/^\w+$/);
      await page.keyboard.press('Control+K');
      await page.keyboard.type('kovac last\n');
      await expect(shown(`${year}-01-01 to ${year}-12-31 for 777 sum 18`)).toBeVisible();
      await expect(field('From')).toHaveAccessibleDescription('First day of last year');
      await button('Hide the prompts').click();
      await expect(shown(/Customer: Kováč · Items: Item 4, Item 14/)).toBeVisible();
      await picture('collapsed');
      const answers = page
        .getByRole('grid')
        .getByRole('row')
        .filter({ hasText: /From: |Number 9: 9/ });
      await expect(answers).toHaveCount(2);

      await switchToCzech(page);
      await button('Seznam karet').press('Enter');
      await expect(page.getByRole('menuitem', { name: 'Zavřít ostatní karty' })).toBeVisible();
      await page.getByRole('menuitemcheckbox', { name: 'Nine' }).press('Enter');
      await expect(shown('9 parametrů je skryto.')).toBeVisible();
      await button('Zobrazit parametry').press('Enter');
      await expect(button('Spustit')).toBeInViewport({ ratio: 1 });
      await field('From').press('ArrowDown');
      await page.getByRole('menuitem', { name: /^Minulý měsíc/ }).press('Enter');
      await expect(field('From')).toHaveAccessibleDescription('První den minulého měsíce');
      // What is typed stays as it is typed, though it passes through relative dates on the way.
      await field('From').clear();
      await page.keyboard.type('*TODAY-12');
      await expect(field('From')).toHaveValue('*TODAY-12');
      await field('Customer').press('x');
      await expect(shown('Žádná možnost neodpovídá.')).toBeVisible();
      await picture('czech-prompts');
      await page.keyboard.press('Escape');
      await button('Uložené hodnoty').press('Enter');
      await expectAccessible();
      await page.getByRole('menuitem', { name: 'Uložit tyto hodnoty…' }).press('Enter');
      await expect(page.getByRole('dialog')).toContainText('Najdete je v knihovně pod položkou Uložené hodnoty.');
      await expectAccessible();
      await page.keyboard.press('Escape');
      await button('Uložit').press('Enter');
      await expect(page.getByRole('menuitem').nth(0)).toHaveText(/^PDF/);
      await expect(page.getByRole('menuitem').nth(1)).toHaveText(/^Sešit Excel/);
      await expectAccessible();
      const download = page.waitForEvent('download');
      await page.keyboard.press('Enter');
      expect((await download).suggestedFilename()).toMatch(new RegExp(`^Nine ${year}-01-01 .*\\.pdf$`));
      await expect(shown(/^Uloženo/)).toBeVisible();
      await expect(button('Uložit')).toBeFocused();
      await page.getByRole('searchbox', { name: 'Najít sestavu' }).clear();
      await expect(page.getByRole('treeitem', { name: 'Kováč last year' })).toBeVisible();
      await button('Uložené hodnoty').press('Enter');
      await page.getByRole('menuitem', { name: 'Smazat „Kováč last year“…' }).press('Enter');
      await button('Smazat').press('Enter');
      await expect(page.getByRole('treeitem', { name: 'Kováč last year' })).toBeHidden();
      await button('Seznam karet').press('Enter');
      await page.getByRole('menuitem', { name: 'Zavřít ostatní karty' }).press('Enter');
      await button('Zavřít Nine').press('Enter');
      await expect(page.locator('.start-page')).toBeFocused();
    });
  }),
);
