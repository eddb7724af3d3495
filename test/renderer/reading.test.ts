import { readFileSync } from 'node:fs';
import { it } from 'vitest';
import { unzipped } from '../support/exports';
import { hasPoppler, readPdf } from '../support/pdf';
import { describeInBrowser, expect, openWindow } from '../support/window';

const SALES = `-- Sales
--;? :LEAST; INTEGER; From number; 1
--;L0;All
--;L1;Total &REG;REG
--;O REG
--;@group-head REG; Region &REG
--;@column REG; heading=Sales region
--;@column WHO; heading=Seller
--;@highlight AMOUNT; < 0; red
--;@link WHO; Seller; NAME=&WHO
--;S AMOUNT; S
SELECT REG, N, WHO, CAST(AMOUNT AS DECIMAL(20, 2)) AS AMOUNT FROM (VALUES
  ('East', 1, 'Kováč', 0.10), ('East', 2, 'Novák', 0.20), ('North', 3, 'Kováč', 90071992547409931.01),
  ('North', 4, 'Adams', -5.00), ('West', 5, 'Novák', 7.50), ('West', 6, 'Kováč', 1.25)) T (REG, N, WHO, AMOUNT)
WHERE N >= :LEAST ORDER BY N`;

const SELLER = '-- Seller\n--;? :NAME; VARCHAR; Name\nSELECT CAST(:NAME AS VARCHAR(20)) AS CHOSEN';

const WIDE = `-- Wide\n--;L1;Total &G;G\n--;S C30; S
SELECT 'Group ' || (N / 8) AS G, ${Array.from({ length: 30 }, (_, at) => `N + ${at + 1}000 AS C${at + 1}`).join(', ')}
FROM generate_series(0, 99) AS T(N)`;

const CROSSED = `-- Crossed\n--;@across Q; V\n--;S V; S
SELECT 'Row ' || (N / 2000) AS R, 'Q' || (N % 2 + 1) AS Q, 1 AS V FROM generate_series(0, 3999) AS T(N)`;

async function opened(settings: object, args: string[] = []) {
  const window = await openWindow({
    scripts: { 'Sales.sql': SALES, 'Wide.sql': WIDE, 'Seller.sql': SELLER, 'Crossed.sql': CROSSED },
    settings: { version: 1, ...settings },
    args,
  });
  const { page, button, openScript } = window;
  await page.setViewportSize({ width: 1366, height: 768 });
  await openScript('Sales');
  await button('Run').click();
  await expect(button('Save')).toBeEnabled();
  const tools = page.locator('.report-tools');
  const choose = async (menu: string, entry: string) => {
    await button(menu).press('Enter');
    await expect(page.locator('.menu-entry:focus')).toBeVisible();
    await page.locator('.menu-entry', { has: page.getByText(entry, { exact: true }) }).press('Enter');
  };
  return {
    ...window,
    tools,
    choose,
    report: page.getByRole('grid', { name: 'Report' }),
    grid: page.getByRole('grid', { name: 'Grid' }),
    status: page.locator('.run-status'),
    async save(format: string) {
      const download = page.waitForEvent('download');
      await choose('Save', format);
      const path = await (await download).path();
      return { name: (await download).suggestedFilename(), path, text: readFileSync(path, 'utf8') };
    },
  };
}

describeInBrowser('reading a report', () => {
  it(
    'keeps a clerk’s folds, filter, order and view over a run, and saves what the screen shows',
    { timeout: 300_000 },
    async () => {
      const { page, button, field, report, grid, status, choose, save, openScript, picture, expectAccessible } =
        await opened({ language: 'en', locale: 'cs-CZ' }, ['--role', 'user']);
      await expect(status.getByRole('status').first()).toHaveText('6 rows');
      await button('Fold').click();
      await expect(page.getByRole('menu')).toContainText('Totals by Sales region');
      await expectAccessible();
      await page.keyboard.press('Escape');
      await button('Find').click();
      await page.keyboard.type('kovac');
      await expect(report.locator('mark')).toHaveText(['Kováč', 'Kováč', 'Kováč']);
      await page.keyboard.press('Escape');
      await button('Fold North').click();
      await button('Grid').click();
      await expect(field('Filter Sales region')).toBeVisible();
      await field('Filter Seller').fill('kovac');
      await button('AMOUNT').click();
      await expect(page.getByText('Showing 3 of 6 rows')).toBeVisible();

      // North now starts at another row, and West where North did.
      await field('From number').fill('3');
      await button('Run').click();
      await expect(page.getByText('Showing 2 of 4 rows')).toBeVisible();
      await expect(page.getByText('Filter: Seller contains “kovac”')).toBeVisible();
      await expect(grid.locator('.grid-row:not(.totals)')).toContainText(['West', 'North']);
      await picture('kept-filter');
      await expectAccessible();
      await button('Report').click();
      await expect(button('Unfold North')).toBeVisible();
      await expect(button('Fold West')).toBeVisible();

      const { name, text } = await save('CSV');
      expect(name).toBe('Sales 3.csv');
      expect(text).toMatch(/^\ufeffREG;N;WHO;AMOUNT\r\nNorth;3;Kováč;90071992547409931,01\r\n/);

      // Save takes the grid as it stands, also after a view was made of an earlier filter.
      await button('Grid').click();
      await expect(button('Send…')).toBeDisabled();
      const workbook = await save('Excel workbook');
      const sheet = Object.values(unzipped(readFileSync(workbook.path))).join();
      expect(workbook.name).toBe('Sales 3 (filtered).xlsx');
      expect(sheet).toContain('Filter: Seller contains “kovac” (2 of 4 rows)');
      expect(sheet).not.toContain('Adams');
      await field('Filter Seller').fill('novak');
      expect((await save('CSV')).text).toBe('\ufeffREG;N;WHO;AMOUNT\r\nWest;5;Novák;7,50\r\n');

      await choose('Options of Sales region', 'Group by this column');
      await button('Report').click();
      await button('Fold West').click();
      await field('From number').fill('1');
      await button('Run').click();
      await expect(report).toContainText('Filter: Seller contains “novak” (2 of 6 rows)');
      await expect(button('Unfold West')).toBeVisible();
      await expect(button('Fold East')).toBeVisible();
      await expect(button('Send…')).toBeEnabled();
      const pdf = await save('PDF');
      expect(pdf.name).toBe('Sales 1 (filtered).pdf');
      if (hasPoppler) expect(readPdf(pdf.path).pages()[0]).toMatch(/\(2 of 6 rows\)[^]*Total West[^]*All.* 7,70/);
      await page.evaluate(() => void (window.print = () => document.body.setAttribute('data-printing', '')));
      await page.keyboard.press('Control+p');
      await expect(page.locator('body[data-printing] .printed-sheet')).toContainText('(2 of 6 rows)');
      await page.evaluate(() => window.dispatchEvent(new Event('afterprint')));
      await button('Back to the whole report').click();
      await expect(button('Unfold North')).toBeVisible();

      // The grid is open while the rows arrive, when a cross-tab does not have its columns yet.
      await openScript('Crossed');
      await button('Run').click();
      await button('Grid').click();
      await expect(grid.getByRole('columnheader')).toHaveText(['R', 'Q1', 'Q2', 'Total']);
      await field('Filter R').fill('1');
      await expect(grid.locator('.totals:visible')).toHaveText(/^Σ1\s?0001\s?0002\s?000$/);
      await expect(page.getByText('Print and Save take the whole report. A cross-tab')).toBeVisible();
    },
  );

  it('lets an analyst sum, regroup and save a view, and tame a wide report', { timeout: 300_000 }, async () => {
    const { page, button, field, report, grid, status, choose, save, openScript, picture, expectAccessible } =
      await opened({ locale: 'en-US' });
    await report.getByRole('gridcell', { name: '0.10' }).click();
    await page.keyboard.press('Shift+ArrowDown');
    await expect(status).toContainText('Sum of 2 values: 0.30');
    await report.getByRole('gridcell', { name: '-5.00' }).click({ modifiers: ['Shift'] });
    await expect(status).toContainText('Sum of 4 values, without the totals: 90,071,992,547,409,926.31');

    await button('Grid').click();
    await expect(status).not.toContainText('Sum of');
    const totals = grid.locator('.totals');
    await expect(totals).toContainText('90,071,992,547,409,935.06');
    await expect(grid.locator('.ink-red')).toHaveText('-5.00');
    await field('Filter AMOUNT').fill('<100');
    await expect(totals).toHaveText('Σ4.05');
    await choose('Options of Seller', 'Group by this column');
    await choose('Options of N', 'Total this column');
    await expect(totals).toHaveText('Σ184.05');
    await choose('Options of Sales region', 'Hide this column');
    await expect(field('Filter Sales region')).toHaveCount(0);
    await grid.getByRole('gridcell', { name: '-5.00' }).click();
    await page.keyboard.press('Shift+ArrowDown');
    await expect(status).toContainText('Sum of 2 values: -4.90');
    await picture('own-grid');
    await expectAccessible();

    await button('Show as report').press('Enter');
    await expect(report).toContainText('Filter: AMOUNT is < 100 (5 of 6 rows)');
    await expect(report.getByRole('row').filter({ hasText: 'Total Kováč' })).toContainText(/7\s*1\.35/);
    await picture('own-view');
    await expectAccessible();
    await button('Classic look').click();
    await expect(report).toHaveClass(/fixed-pitch/);
    const { name, text } = await save('Text');
    expect(name).toBe('Sales 1 (filtered).txt');
    expect(text).toMatch(
      /Filter: AMOUNT is < 100 \(5 of 6 rows\)[^]*Total Adams[^]*Total Novák[^]* 7 +7\.7[^]*All[^]* 18 +4\.05/,
    );
    expect(text).not.toMatch(/North|931/);
    await button('Keep as a script').press('Enter');
    await expect(page.locator('.monaco-editor')).toContainText('Filter: AMOUNT is < 100');
    await button('Run').click();
    await expect(report.getByRole('row').filter({ hasText: 'Total Kováč' })).toContainText(/7\s*1\.35/);
    await picture('kept-script');
    await openScript('Sales');
    await button('Pages').click();
    await expect(page.getByRole('region', { name: 'Pages' })).toContainText('(5 of 6 rows)');
    await button('Report').click();
    await button('Back to the whole report').click();
    await expect(report).toContainText('90,071,992,547,409,935.06');
    await button('Grid').click();
    await grid.getByRole('gridcell', { name: '-5', exact: true }).click();
    await page.keyboard.press('Enter');
    await expect(field('Name')).toHaveValue('Adams');

    await openScript('Wide');
    await button('Run').click();
    await expect(button('Save')).toBeEnabled();
    for (const look of ['typeset', 'classic']) {
      if (look === 'classic') await button('Classic look').click();
      await expect(report).toHaveClass(look === 'classic' ? /fixed-pitch/ : /typeset/);
      await report.evaluate((element) => element.scrollTo(element.scrollWidth, 400));
      await expect(report.locator('.group-names').getByText('Group 2').last()).toBeInViewport();
      await picture(`wide-${look}`);
    }
    await button('Grid').click();
    const header = grid.getByRole('columnheader').first();
    const before = await header.boundingBox();
    await page.mouse.move(before.x + before.width, before.y + 10);
    await page.mouse.down();
    await page.mouse.move(before.x + before.width + 80, before.y + 10);
    await page.mouse.up();
    await expect.poll(async () => (await header.boundingBox()).width).toBeGreaterThan(before.width + 70);
    await choose('Options of C1', 'Freeze up to this column');
    await grid.getByRole('gridcell', { name: '2001', exact: true }).click();
    await page.keyboard.press('Control+ArrowRight');
    await expect(grid.getByRole('gridcell', { name: '30001' })).toBeInViewport();
    await grid.getByRole('gridcell', { name: '1001', exact: true }).click();
    await page.keyboard.press('Shift+ArrowDown');
    await expect(status.filter({ visible: true })).toContainText('Sum of 2 values: 2,003');
    await expect(grid.getByRole('gridcell', { name: '30001' })).toBeInViewport();
    await expect(grid.locator('.totals:visible').getByText('3004950')).toBeInViewport();
    await picture('frozen');
    await expectAccessible();

    // The same in Czech, by keyboard alone.
    await button('Settings').click();
    await field('Language').selectOption('Čeština');
    await page.getByRole('searchbox', { name: 'Najít skript' }).fill('Wide');
    await page.keyboard.press('Enter');
    const czechGrid = page.getByRole('grid', { name: 'Mřížka' });
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    async function pick(entry: string) {
      await expect(czechGrid).toBeFocused();
      await press('Alt+ArrowDown');
      const focused = page.locator('.menu-entry:focus');
      for (let label = await focused.innerText(); label !== entry; label = await focused.innerText()) {
        await press('ArrowDown');
        await expect(focused).not.toHaveText(label);
      }
      await press('Enter');
    }
    async function backToCells() {
      await expect(page.locator('.column-menu:focus')).toBeVisible();
      await press('Escape');
    }
    await czechGrid.focus();
    await press('Control+ArrowLeft');
    const wide = (await czechGrid.getByRole('columnheader').first().boundingBox()).width;
    await pick('Zúžit');
    await expect
      .poll(async () => (await czechGrid.getByRole('columnheader').first().boundingBox()).width)
      .toBeLessThan(wide);
    await picture('czech-column-menu');
    await expectAccessible();
    await press('Escape');
    await backToCells();
    await pick('Seskupit podle tohoto sloupce');
    await expect(page.getByText('Seskupeno podle sloupce G.')).toBeVisible();
    await backToCells();
    await press('ArrowRight');
    await pick('Seřadit sestupně');
    await expect(czechGrid.locator('.grid-row').first().getByRole('gridcell').nth(1)).toHaveText('1007');
    await backToCells();
    await press('ArrowRight');
    await pick('Skrýt tento sloupec');
    await expect(czechGrid).toBeFocused();
    await press('Tab', 'Tab', 'Tab');
    await page.keyboard.type('=group 1');
    await press('Enter');
    await expect(page.getByText('Zobrazeno: 8 z 100 řádků.')).toBeVisible();
    await press('ArrowLeft', 'Shift+ArrowDown');
    await expect(status.filter({ visible: true })).toContainText('Součet 2 hodnot: 2,029');
    await press('Shift+Tab', 'Shift+Tab');
    await expect(button('Zobrazit jako sestavu')).toBeFocused();
    await press('Enter');
    await expect(page.getByRole('grid', { name: 'Sestava' })).toBeFocused();
    await expect(button('Zpět k celé sestavě')).toBeVisible();
    await picture('czech-own-view');
    await expectAccessible();
  });
});
