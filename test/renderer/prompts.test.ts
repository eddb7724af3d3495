import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'vitest';
import { describeInBrowser, expect, openWindow } from '../support/window';

const ECHO = `-- Shows what it is given
--;? :AMOUNT; DECIMAL; Amount; 10.5
--;? :DAY; DATE; Day; 2026-01-31
--;D #,##0.00; AMOUNT
SELECT CAST(:AMOUNT AS DECIMAL(20,2)) AS AMOUNT, CAST(:DAY AS DATE) AS D FROM SYSIBM.SYSDUMMY1`;

const PASTE = `-- Takes cells
--;? :NUMBERS; LIST OF INTEGER; Numbers
--;? :NAMES; LIST OF CHAR; Names
--;? :DAY; DATE; Day
--;? :SINCE; TIMESTAMP; Since
--;? :AMOUNT; DECIMAL; Amount
--;t&DAY &SINCE &AMOUNT
SELECT CAST(ROW(:NUMBERS) AS TEXT) || ' ' || COUNT(*) AS S FROM SYSIBM.SYSDUMMY1
WHERE 'two' || CHR(10) || 'lines' IN (:NAMES)`;

const DROP_DOWNS = `-- Drop-downs
--;? :SIZE; INTEGER; Size; 2
--;@choices SIZE; 2=Small; 3=Large
--;? :PICKED; LIST OF INTEGER; Numbers
--;@choices-from PICKED; SELECT N, 'Number ' || N FROM generate_series(1, CAST(:SIZE AS INTEGER)) AS T(N)
SELECT 'sum ' || SUM(N) AS S FROM generate_series(1, 9) AS T(N) WHERE N IN (:PICKED)`;

describeInBrowser('a clerk', () => {
  it('runs the sample with one click, marks it, and runs it again from the history', async () => {
    const { page, button, field, library, picture, expectAccessible } = await openWindow();
    await expect(button('Run the sample report')).toBeVisible();
    await picture('start');
    await expectAccessible();
    await button('Run the sample report').click();
    await expect(page.getByText('Alder & Finch: sales in 2026, in euros')).toBeVisible();
    await picture('sample');
    await button('Favourite').click();
    await expect(page.getByRole('treeitem', { name: 'Favourites' })).toBeVisible();
    const stale = page.getByText('This report is for the earlier values.');
    await field('Year').fill('2025');
    await expect(stale).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(page.getByText('Alder & Finch: sales in 2025, in euros')).toBeVisible();
    await expect(stale).toBeHidden();
    await page.keyboard.press('F1');
    await expect(page.getByRole('article')).toContainText('Your first report in five minutes');
    const pictures = page.getByRole('article').getByRole('img');
    await expect
      .poll(() => pictures.evaluateAll((images) => images.map((image) => image.naturalWidth > 0)))
      .toEqual([true, true, true, true]);
    await expect(page.getByRole('group', { name: 'Start here' }).getByRole('button')).toHaveText([
      'Your first report in five minutes',
      'Recipes',
    ]);
    await page.keyboard.press('Alt+W');
    await expect(field('Year')).toBeFocused();

    await button('History').click();
    await expect(page.getByRole('row', { name: /Year: 2025/ })).toContainText('Done');
    await picture('history');
    await expectAccessible();
    await page
      .getByRole('row', { name: /Year: 2026/ })
      .getByRole('button', { name: 'Run again' })
      .click();
    await expect(page.getByText('Alder & Finch: sales in 2026, in euros')).toBeVisible();

    rmSync(join(library, 'Sales by region.sql'));
    await button('History').click();
    await expect(button('Run again').first()).toBeDisabled();

    await page.keyboard.press('F1');
    await button('Help menu').click();
    await page.getByRole('menuitem', { name: 'Language reference' }).click();
    await expect(page.getByRole('article')).toContainText('--;@page-head');
    await picture('help');
    await expectAccessible();
  });

  it('answers prompts and corrects bad values by keyboard alone, and finds them remembered', async () => {
    const { page, button, field, openScript, picture, expectAccessible } = await openWindow({
      scripts: { 'Echo.sql': ECHO },
      settings: { locale: 'cs-CZ' },
    });
    await page.keyboard.press('Control+K');
    await page.keyboard.type('what it*given\n');
    await expect(field('Amount')).toBeFocused();
    await expect(field('Amount')).toHaveValue('10,5');
    await page.keyboard.press('Control+A');
    await page.keyboard.type('much');
    await page.keyboard.press('Tab');
    await page.keyboard.type('30.2.2026\n');
    await expect(field('Amount')).toHaveAccessibleDescription('“much” is not a number; write it like 1234,50');
    await expect(field('Day')).toHaveAccessibleDescription('The calendar has no day 30.2.2026');
    await expect(field('Amount')).toBeFocused();
    await picture('bad-values');
    await expectAccessible();

    await page.keyboard.press('Control+A');
    await page.keyboard.type('1 234,5');
    await page.keyboard.press('Tab');
    await page.keyboard.type('28.2.2026\n');
    await expect(page.getByRole('main')).toContainText(/1\s234,50\s*2026-02-28/);

    await button('Larger report').click();
    await field('Amount').fill('1,500');
    await page.keyboard.press('Control+,');
    await field('Numbers and dates').selectOption('en-US');
    await page.keyboard.press('Alt+W');
    await expect(field('Amount')).toHaveValue(/^1\.50*$/);
    await expect(field('Day')).toHaveValue('2026-02-28');

    await page.reload();
    await openScript('Echo');
    await expect(field('Day')).toHaveValue('2026-02-28');
    await button('Back to the defaults').click();
    await expect(field('Day')).toHaveValue('2026-01-31');
    await button('Run').click();
    await expect(button('110%')).toBeVisible();
  });

  it('pastes cells from a spreadsheet, and sees how each field was read', async () => {
    const { page, button, field, openScript, picture, expectAccessible } = await openWindow({
      scripts: { 'Paste.sql': PASTE },
      settings: { locale: 'en-US' },
    });
    async function paste(label: string, copied: string) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), copied);
      await field(label).focus();
      await page.keyboard.press('Control+V');
    }
    await openScript('Paste');
    const form = page.getByRole('form', { name: 'Prompts' });
    const emptySize = await form.boundingBox();
    await paste('Numbers', '101\r\n102\r\n\r\n103\r\n');
    await expect(field('Numbers')).toHaveValue('101; 102; 103');
    await paste('Numbers', '40,000\t5');
    await expect(field('Numbers')).toHaveAccessibleDescription('5 values: 101 · 102 · 103 · 40000 · 5');
    await paste('Names', 'Smith, John\r\n"two\nlines"\r\n');
    await page.keyboard.type('; Novak');
    await expect(field('Names')).toHaveValue('"Smith, John"; "two↵lines"; Novak');
    await field('Day').fill('9/30/26');
    await expect(field('Day')).toHaveAccessibleDescription('Wed, September 30, 2026');
    await field('Since').fill('123126 2:30 pm');
    await expect(field('Since')).toHaveAccessibleDescription('December 31, 2026, 14:30:00');
    await paste('Amount', '1,500\r\n');
    await expect(field('Amount')).toHaveAccessibleDescription('1500 (whole)');
    expect(await form.boundingBox()).toEqual(emptySize);
    await button('Run').click();
    await expect(page.getByText('(101,102,103,40000,5) 1')).toBeVisible();
    await picture('readings');
    await expectAccessible();

    await paste('Amount', '1\r\n2\r\n');
    await expect(field('Amount')).toHaveAccessibleDescription(/takes one value, not 2 cells/);
    await expect(field('Amount')).toHaveValue('1,500');

    await field('Day').fill('yesterday');
    await button('Run').click();
    await expect(page.getByText('This report is for the earlier values.')).toBeHidden();
    await page.reload();
    await openScript('Paste');
    await expect(field('Day')).toHaveAccessibleDescription('Yesterday');
    await expect(field('Names')).toHaveAccessibleDescription(/^3 values/);
  });

  it('picks from drop-downs that follow each other', async () => {
    const { page, button, field, openScript, picture, expectAccessible } = await openWindow({
      scripts: { 'Pick.sql': DROP_DOWNS },
    });
    await openScript('Pick');
    await field('Size').selectOption('Large');
    await field('Numbers').click();
    for (const name of ['Number 2', 'Number 3']) await page.getByRole('menuitemcheckbox', { name }).click();
    await picture('drop-downs');
    await expectAccessible();
    await page.keyboard.press('Escape');
    await button('Run').click();
    await expect(page.getByText('sum 5')).toBeVisible();
    await field('Size').selectOption('Small');
    await expect(field('Numbers')).toHaveText('Number 2');
    await page.keyboard.press('F5');
    await expect(page.getByText('sum 2')).toBeVisible();
  });

  it('cancels a slow query, outlives the engine, and sees a new script whose name is markup', async () => {
    const scripts = { 'Slow.sql': 'SELECT COUNT(*) FROM generate_series(1, 100000) A, generate_series(1, 1000000) B' };
    const { page, button, openScript, library, server } = await openWindow({ scripts });
    await openScript('Slow');
    await button('Run').click();
    await button('Cancel').click();
    await expect(page.getByText(/cancelled/i).first()).toBeVisible();
    await expect(button('Cancel')).toBeHidden();

    await button('Run').click();
    await expect(button('Cancel')).toBeVisible();
    process.kill(Number(execFileSync('pgrep', ['-P', String(server.child.pid)])), 'SIGKILL');
    await expect(page.getByText('The engine stopped unexpectedly.')).toBeVisible();

    writeFileSync(
      join(library, 'Quick &amp; easy.sql'),
      "-- <img src=x> <b>bold</b>\nVALUES '<i>still' || ' here</i>'",
    );
    await page.getByRole('searchbox', { name: 'Find a script' }).clear();
    await page.getByRole('treeitem', { name: 'Quick &amp; easy <img src=x> <b>bold</b>' }).click();
    await button('Run').click();
    await expect(page.getByText('<i>still here</i>')).toBeVisible();
  });

  it('in the user role is offered no edit, and is refused one', async () => {
    const { page, button, field, openScript, picture, expectAccessible } = await openWindow({
      scripts: { 'Echo.sql': ECHO },
      args: ['--role', 'user'],
    });
    await openScript('Echo');
    await page.keyboard.press('Control+E');
    await expect(button('Edit script')).toBeHidden();
    await expect(button('New script')).toBeHidden();
    const reply = await page.evaluate(async () => {
      const body = JSON.stringify({ script: 'Echo.sql', text: 'VALUES 1', typed: {} });
      return (await fetch('api/run.start', { method: 'POST', body })).text();
    });
    expect(reply).toContain('only an administrator may do this');
    await button('Settings').click();
    await expect(field('Paper')).toBeDisabled();
    await picture('settings-user');
    await field('Theme').selectOption('Dark');
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expectAccessible();
  });
});
