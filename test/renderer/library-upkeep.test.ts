import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'vitest';
import { product } from '../support/cli';
import { temporaryFolder } from '../support/folders';
import { describeInBrowser, expect, openWindow } from '../support/window';

const scripts = {
  'Period.sql': '--;tThis year',
  'Sales/Detail.sql': 'VALUES 1',
  'Sales/Orders.sql': '--;@include Period\r\n--;@link N; Detail.sql; X=&N\r\nSELECT 1 AS N FROM SYSIBM.SYSDUMMY1',
  'Overview.sql': '-- category: Sales\n--;@link N; Sales/Detail\nSELECT 1 AS N,\n  NAEM\nFROM DEMO/CUSTOMERS',
  'Broken.sql': '--;@include Nowhere\nVALUES 1',
};

describeInBrowser('an administrator’s library', () => {
  it('is rearranged without a broken link or a leftover on the server, and warns of errors', async () => {
    const server = temporaryFolder();
    const policy = join(temporaryFolder(), 'policy.json');
    writeFileSync(policy, JSON.stringify({ role: 'administrator', repository: server }));
    const app = product({ GREENBAR_POLICY: policy });
    const { page, button, field, library, openScript, picture, expectAccessible } = await openWindow({ app, scripts });
    const row = (name: string) => page.getByRole('treeitem').filter({ hasText: new RegExp(`^${name}$`) });
    const dialog = page.getByRole('dialog');
    const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');
    async function choose(name: string, entry: string) {
      await row(name).click({ button: 'right' });
      await page.getByRole('menuitem', { name: entry }).click();
    }
    await expect(page.getByRole('treeitem', { name: 'Sales category' })).toBeVisible();
    await row('Sales').click();

    await choose('Broken', 'Publish to the repository');
    await expect(dialog).toContainText(/Publish 1 script with errors\?Broken, line 1: there is no script Nowhere/);
    await page.keyboard.press('Enter');
    for (const name of ['Period', 'Orders']) {
      await choose(name, 'Publish to the repository');
      await expect(page.getByText(`“${name}” is published`)).toBeVisible();
    }
    expect(existsSync(join(server, 'Broken.sql'))).toBe(false);

    await row('Period').click();
    await page.getByRole('tree').press('Shift+F10');
    await picture('library-menu');
    await expectAccessible();
    await page.getByRole('menuitem', { name: 'Rename…' }).press('Enter');
    await field('Name').fill('A/R period');
    await page.keyboard.press('Enter');
    await expect(dialog).toContainText('which would make a folder');
    await field('Name').fill('Year');
    await page.keyboard.press('Enter');
    await expect(dialog).toContainText('Sales/Orders');
    await expectAccessible();
    await button('Mend them').click();
    await expect(button('Rename on the server')).toBeVisible();
    await picture('rename-on-server');
    await button('Rename on the server').click();
    await expect(page.getByText('Renamed on the server.')).toBeVisible();
    expect(['Period.sql', 'Year.sql'].map((name) => existsSync(join(server, name)))).toEqual([false, true]);
    expect(read(server, 'Sales/Orders.sql')).toContain('--;@include Year.sql');
    expect(read(library, 'Sales/Orders.sql')).toBe(scripts['Sales/Orders.sql'].replace('Period', 'Year.sql'));

    await choose('Sales', 'Rename…');
    await field('Name').fill('Trade');
    await page.keyboard.press('Enter');
    await button('Mend them').click();
    await expect(button('Rename on the server')).toBeVisible();
    await page.keyboard.press('Escape');
    expect(read(library, 'Overview.sql')).toContain('--;@link N; Trade/Detail.sql\n');
    expect(read(library, 'Trade/Orders.sql')).toContain('--;@link N; Detail.sql; X=&N');
    await row('Broken').dragTo(row('Trade'));
    await expect.poll(() => existsSync(join(library, 'Trade/Broken.sql'))).toBe(true);

    await openScript('Detail');
    await button('Run').click();
    await button('Pages').click();
    await field('Orientation').selectOption('landscape');
    await button('Design').click();
    await expect(field('Orientation')).toHaveValue('portrait');

    await openScript('Overview');
    await button('Edit script').click();
    const editor = page.locator('.tab-body:not(.behind) .editor-text');
    await expect(editor.getByText('NAEM')).toBeVisible();
    await button('Run').click();
    await expect(editor.locator('.squiggly-error')).toBeVisible();
    const [word, mark] = [
      await editor.getByText('NAEM').boundingBox(),
      await editor.locator('.squiggly-error').boundingBox(),
    ];
    expect(Math.abs(mark.y - word.y)).toBeLessThan(word.height / 2);
    await editor.locator('.view-lines').click();
    await page.keyboard.press('Control+End');
    await page.keyboard.type(' WHERE C');
    // The columns join the list once the catalogue has them.
    await expect(async () => {
      await page.keyboard.press('Escape');
      await page.keyboard.press('Control+Space');
      for (const index of [0, 1, 2]) {
        const suggestion = page.locator(`.suggest-widget .monaco-list-row[data-index="${index}"]`);
        await expect(suggestion).toContainText(/^(CUSTNO|CITY|COUNTRY|CREDIT)/, { timeout: 3000 });
      }
    }).toPass({ timeout: 45_000 });
    await page.keyboard.press('Escape');

    // The same in Czech, and by keyboard alone. The name dialog's folder does what dragging does.
    await page.getByRole('searchbox', { name: 'Find a script' }).clear();
    await button('Settings').click();
    await field('Language').selectOption('Čeština');
    await expect(page.getByRole('treeitem', { name: 'Sales kategorie' })).toBeVisible();
    async function chooseByKeys(name: string, entry: string) {
      await page.keyboard.press('Control+K');
      await page.keyboard.type(name);
      await expect(page.getByRole('treeitem').first()).toHaveText(new RegExp(`^${name}`));
      await page.keyboard.press('Shift+F10');
      await expect(page.getByRole('menu')).toBeVisible();
      await page.keyboard.press(entry[0]);
      await expect(page.getByRole('menuitem', { name: entry })).toBeFocused();
      await page.keyboard.press('Enter');
    }
    async function tabTo(name: string) {
      await expect(button(name)).toBeVisible();
      await page.keyboard.press('Tab');
      await expect(button(name)).toBeFocused();
    }
    await chooseByKeys('Broken', 'Zveřejnit v úložišti');
    await expect(dialog).toContainText('Zveřejnit 1 skript s chybami?');
    await picture('czech-publish-errors');
    await page.keyboard.press('Escape');
    await chooseByKeys('Year', 'Přejmenovat…');
    await expect(field('Název')).toBeFocused();
    await page.keyboard.press('Tab');
    await page.keyboard.type('Společné');
    await page.keyboard.press('Enter');
    await tabTo('Opravit');
    await picture('czech-mend');
    await page.keyboard.press('Enter');
    await tabTo('Přejmenovat na serveru');
    await expectAccessible();
    await picture('czech-rename-on-server');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Na serveru přejmenováno.')).toBeVisible();
    expect(['Year.sql', 'Společné/Year.sql'].map((name) => existsSync(join(server, name)))).toEqual([false, true]);
  });
});
