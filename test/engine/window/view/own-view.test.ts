import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { startEngine } from '../../../support/engine';
import { temporaryFolder } from '../../../support/folders';
import { describeWithMail } from '../../../support/mail-server';

const ROWS = `SELECT N / 1000 AS G, N % 3 AS "Odd; name", CAST(N * 0.01 AS DECIMAL(9, 2)) AS V FROM generate_series(0, 4999) AS T(N)`;
const NAMES = `--;L1;Total &G;G\n--;O G\n--;@group-head G; Group &G\n--;S V; S
WITH T (G, WHO, V) AS (VALUES (1, 'Kováč', 1.5), (1, 'O''Kovac', 2), (2, 'Adams', 4), (2, 'Kováč', 8), (2, 'Kováč', -1))
SELECT G, WHO, V FROM T ORDER BY G DESC, V -- The last line.`;
const STAR = 'SELECT * FROM CUSTOMERS ORDER BY CUSTNO FETCH FIRST 9 ROWS ONLY';
const { call, run, engine } = startEngine({
  scripts: {
    'Groups.sql': `--;L0;All\n--;L1;Group &G;G\n--;S V; S; A\n${ROWS}`,
    'Names.sql': NAMES,
    'Star.sql': STAR,
    'Cross.sql': `--;@across G; V\n--;S V; S\n${ROWS} ORDER BY 2`,
    'Averages.sql': `--;@across G; V\n--;@total V; AVG(V)\n${ROWS} ORDER BY 2`,
    'Top.sql': `--;@top 2; G; SUM(V); Others\n--;L1;&G;G\n--;S V; S\n${ROWS}`,
    'Letters.sql': `--;@document G\n--;O G\n--;@column G; heading=Letter\n--;L1;;G\n--;S V; S\n${ROWS}`,
    'Running.sql': `--;@running B; V\n${ROWS}`,
  },
});

const NOTHING = { sort: [], filters: [], totals: [], hidden: [] };

async function saved(id, format) {
  const [ticket, folder] = [await call('view.offer', { run: id, format, page: {} }), temporaryFolder()];
  await call(
    'host.writeOffer',
    { ticket, path: join(folder, await call('host.offeredName', { ticket }, 'host')) },
    'host',
  );
  const [name] = readdirSync(folder);
  return { name, text: readFileSync(join(folder, name), 'utf8') };
}

it('totals only the rows that pass, in the script’s groups or the reader’s, and gives them all back', async () => {
  const { id } = await run('Groups.sql');
  const whole = (await saved(id, 'text')).text;
  const show = (view) => call('view.setOwnView', { run: id, result: 0, view: view && { ...NOTHING, ...view } });
  const filters = [{ cell: 2, text: '9.99..10.02' }];

  await show({ filters });
  const { name, text } = await saved(id, 'text');
  expect(name).toMatch(/ \(filtered\)\.txt$/);
  expect(text).toMatch(
    /Filter: V is >= 9.99, <= 10.02 \(4 of 5,000 rows\)[^]*Group 0[^]*Group 1[^]*30\.03[^]*All[^]*40\.02/,
  );
  for (const format of ['html', 'json']) expect((await saved(id, format)).text).toContain('(4 of 5,000 rows)');

  await show({ filters, group: 1, sort: [{ cell: 1, descending: false }] });
  await call('view.setSummaryOnly', { run: id, summaryOnly: true });
  expect((await saved(id, 'text')).text).toMatch(
    /Filter: [^]*Total 0 +20\.01[^]*Total 1 +10 [^]*Total 2 +10\.01[^]*All +40\.02/,
  );

  await expect(show({ filters: [{ cell: 2, text: '>lots' }] })).rejects.toThrow('is not a number');
  await call('view.setSummaryOnly', { run: id, summaryOnly: false });
  await show(undefined);
  expect((await saved(id, 'text')).text).toBe(whole);
});

it('makes no job of a view, since the job would send the rows that the view leaves out', async () => {
  const { id } = await run('Groups.sql');
  await call('view.setOwnView', { run: id, result: 0, view: { ...NOTHING, filters: [{ cell: 0, text: '=1' }] } });
  const job = { run: id, name: 'Job', typed: {}, notify: [], files: [], page: {} };
  await expect(call('job.add', { ...job, schedule: { every: 'day', at: '06:00' } })).rejects.toThrow('your own view');
});

it('makes no view of running balances, and gives them no total in the grid', async () => {
  const { id } = await run('Running.sql');
  const { allowsOwnView, columns } = await call('view.describe', { run: id, result: 0, layout: 0 });
  expect([allowsOwnView, columns.some(({ isSummed }) => isSummed)]).toEqual([false, false]);
  await expect(call('view.setOwnView', { run: id, result: 0, view: NOTHING })).rejects.toThrow('cannot be made');
});

it.each([
  ['Cross.sql', 'a cross-tab', 'Odd; name,0+,1+,2+,3+,4+,Total+'],
  ['Averages.sql', 'a cross-tab', 'Odd; name,0,1,2,3,4,Total'],
  ['Top.sql', 'a top list', 'G,Odd; name,V+'],
  ['Letters.sql', 'a document', 'Letter,Odd; name,V+'],
  ['Running.sql', 'a running balance', 'G,Odd; name,V,B'],
])('says why %s has no view, and which of the grid’s columns add up', async (script, why, headings) => {
  const name = { run: (await run(script)).id, result: 0 };
  const { columns } = await call('view.describe', { ...name, layout: 0 });
  expect(columns.map(({ heading, isSummed }) => heading + (isSummed ? '+' : '')).join()).toBe(headings);
  await expect(call('view.setOwnView', { ...name, view: NOTHING })).rejects.toThrow(why);
});

describeWithMail('a view by mail', (server) => {
  it('sends only the rows that pass, and says so in the attachments and their names', async () => {
    const { id } = await run('Groups.sql');
    const view = { ...NOTHING, filters: [{ cell: 2, text: '9.99..10.02' }] };
    await call('view.setOwnView', { run: id, result: 0, view });
    const from = 'reports@example.com';
    await call('mail.use', { server: server.url('relay'), from, certificate: '' });
    const order = { to: ['boss@example.com'], attachments: [{ format: 'text' }, { format: 'csv' }] };
    await call('mail.send', { run: id, order, resume: false, page: {} });
    const [{ files }] = await server.take();
    expect(Object.keys(files).join()).toMatch(/^Groups \S+ \(filtered\)\.txt,Groups \S+ \(filtered\)\.csv$/);
    const [text, csv] = Object.values(files).map(String);
    expect(text).toMatch(/\(4 of 5,000 rows\)[^]*All[^]*40\.02/);
    expect(csv.trim().split('\n')).toHaveLength(5);
  });
});

it.each(['typeset', 'classic'])(
  'sums rows or else the innermost sums, and never an average, in the %s look',
  async (look) => {
    const { id } = await run('Groups.sql');
    await call('view.setLook', { run: id, look });
    const sum = (depth) =>
      call('view.sumLines', {
        run: id,
        result: 0,
        folds: { depth, chosen: {} },
        from: 0,
        to: 9999,
        columns: [2, 2],
        version: '',
      });
    expect(await sum(undefined)).toEqual({ count: 5000, text: '124,975.00', omitsTotals: true });
    expect(await sum(1)).toEqual({ count: 5, text: '124,975.00', omitsTotals: true });
  },
);

it.each([
  [
    'Names.sql',
    NAMES,
    {
      filters: [
        { cell: 1, text: 'kovac' },
        { cell: 2, text: '0..9' },
      ],
    },
  ],
  ['Names.sql', NAMES, { filters: [{ cell: 1, text: '<>adams' }], group: 1, sort: [{ cell: 1, descending: true }] }],
  [
    'Star.sql',
    STAR,
    { filters: [{ cell: 0, text: '>0' }], sort: [{ cell: 0, descending: true }], totals: [0], hidden: [2] },
  ],
])('keeps a view of %s as a script that prints the same table (%#)', async (script, text, view) => {
  const table = async (id) => {
    const printed = (await saved(id, 'text')).text;
    return printed.slice(printed.indexOf('\n', printed.indexOf('Filter: ')));
  };
  const { id } = await run(script);
  await call('view.setOwnView', { run: id, result: 0, view: { ...NOTHING, ...view } });
  writeFileSync(
    join(engine.profile.home, 'library', 'Kept.sql'),
    await call('view.asScript', { run: id, result: 0, text }),
  );
  const [expected, kept] = [await table(id), await run('Kept.sql')];
  expect(kept.messages.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(kept.rowCount).toBeGreaterThan(2);
  expect(await table(kept.id)).toBe(expected);
});

it('refuses to keep a filter that SQL would read otherwise', async () => {
  const { id } = await run('Names.sql');
  await call('view.setOwnView', { run: id, result: 0, view: { ...NOTHING, filters: [{ cell: 2, text: '1' }] } });
  await expect(call('view.asScript', { run: id, result: 0, text: NAMES })).rejects.toThrow('V contains “1”');
});
