import { homeIn, inBrowser, openWindow, timed } from './browser.js';

const TABLES = 20_000;
const COUNT = '.picker-foot [role=status]';

export async function measure({ database, folder, rounds }) {
  const names = Array.from({ length: TABLES }, (_, at) => `t${at + 1}`);
  database.query(
    `CREATE SCHEMA many; ${names.map((name) => `CREATE TABLE many.${name} (id int, amount numeric(9,2));`).join('\n')} ANALYZE;`,
  );
  const env = homeIn(folder, 'catalogue', database);
  await inBrowser('A catalogue of 20,000 tables', rounds, async (browser, note) => {
    const { page, close } = await openWindow(browser, env);
    await page.getByRole('button', { name: 'Tables', exact: true }).click();
    const library = page.locator('.picker-scope select').first();
    await library.locator('option[value=many]').waitFor({ state: 'attached' });
    note('Open the library', await timed(page, () => library.selectOption('many'), COUNT, '20,000 tables'));
    for (const text of ['t1', 't12', 't123', '7', '77', '777']) {
      const count = names.filter((name) => name.includes(text)).length.toLocaleString('en');
      note(
        'A key in the search',
        await timed(page, () => page.getByLabel('Find a table').fill(text), COUNT, `${count} `),
      );
    }
    await close();
  });
}
