import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { product } from '../support/cli';
import { sheetRows, unzipped } from '../support/exports';

const { run, write, folder, cli } = product();
const read = (name: string) => readFileSync(join(folder, name), 'utf8');
const SCRIPT = `--;? :IDS; LIST OF INT; Ids; 1, 2, 3, 4
--;? :KIND; CHAR; Kind; S
--;@choices KIND; S=Sales; R=Returns
--;L0;All
--;L1;Of &WHO;WHO
--;S N; S
SELECT CAST(WHO AS CHAR(8)) AS WHO, CAST(N AS DECIMAL(7,2)) AS N
FROM (VALUES (1, 'a/b', 1.5), (2, 'a/b', 2), (3, 'A:B', 4), (4, '..', 8)) AS T (ID, WHO, N)
WHERE ID IN (:IDS) AND :KIND = 'S' ORDER BY ID`;

it('writes several files from one run, with variables in their names', async () => {
  write('several/keep', '');
  const outs = ['&SCRIPT_&KIND &DATE.csv', '&WHO.xlsx', 'r.json', 'r.html', 'r.txt'].flatMap((name) => [
    '--out',
    `several/${name}`,
  ]);
  const flags = ['--data-only', '--csv-separator', ';', '--csv-decimal-mark', ',', '--csv-bom', '--page-length', '10'];
  const { status } = await run(
    SCRIPT,
    '--param',
    'IDS=1,2',
    '--param',
    'ids=4',
    '--param',
    'KIND=sales',
    ...outs,
    ...flags,
  );
  expect(status).toBe(0);
  const names = readdirSync(join(folder, 'several')).sort();
  expect(names).toEqual([
    'a_b.xlsx',
    expect.stringMatching(/^case_S \d{4}-\d\d-\d\d\.csv$/),
    'keep',
    'r.html',
    'r.json',
    'r.txt',
  ]);
  expect(read(`several/${names[1]}`)).toBe('\ufeffWHO;N\r\na/b;1,50\r\na/b;2,00\r\n..;8,00\r\n');
  expect(sheetRows(unzipped(readFileSync(join(folder, 'several/a_b.xlsx')))['xl/worksheets/sheet1.xml'])[1]).toEqual([
    '"a/b"',
    '1.50',
  ]);
  expect(JSON.parse(read('several/r.json'))).toMatchObject({
    parameters: { IDS: '1, 2, 4' },
    results: [{ totals: { N: { sum: '11.50' } } }],
  });
  expect(read('several/r.txt')).toContain('\f');
});

it('splits into files with safe, distinct names, and goes on past one that cannot be written', async () => {
  write('split/s-__.csv/in the way', '');
  const { status, stderr } = await run(
    SCRIPT,
    '--split-by',
    'who',
    '--summary-only',
    '--out',
    'split/s.csv',
    '--out',
    'split/&WHO/x.json',
  );
  expect(readdirSync(join(folder, 'split')).sort()).toEqual([
    'A_B',
    '__',
    'a_b',
    's-A_B (2).csv',
    's-__.csv',
    's-a_b.csv',
  ]);
  expect([read('split/s-a_b.csv'), read('split/s-A_B (2).csv')]).toEqual([
    'WHO,N_SUM\r\na/b,3.50\r\n',
    'WHO,N_SUM\r\nA:B,4.00\r\n',
  ]);
  expect(JSON.parse(read('split/__/x.json')).results[0].totals).toEqual({ N: { sum: '8.00' } });
  expect(stderr).toContain('s-__.csv: it is a folder');
  expect(status).toBe(1);
});

it('names a file after the date that a number holds', async () => {
  write('dated/keep', '');
  const script =
    '--;@column DUE; date=CYYMMDD\nSELECT * FROM (VALUES (1260301, 991231), (1260230, 0)) AS T (DUE, PAID)';
  await run(`--;@column PAID; date=YYMMDD\n${script}`, '--split-by', 'DUE', '--out', 'dated/&DUE &PAID.csv');
  expect(readdirSync(join(folder, 'dated')).sort()).toEqual(['1260230 0.csv', '2026-03-01 1999-12-31.csv', 'keep']);
});

it('names the included file when its statement fails, and keeps the old export', async () => {
  write('part.sql', '\n\nSELECT * FROM NOPE');
  write('old.xlsx', 'old');
  const { status, stderr } = await run('-- Main\n--;@include part.sql', '--out', 'old.xlsx');
  expect(stderr).toContain('case.sql:2: error: in part.sql, line 3: SQLSTATE');
  expect([status, read('old.xlsx')]).toEqual([1, 'old']);
});

it.each([
  [['--param', 'KIND=X'], 'is not one of the choices; choose from S, R'],
  [['--split-by', 'WHO'], 'add --out FILE'],
  [['--split-by', 'WHOM', '--out', 'no.csv'], 'no column WHOM; did you mean WHO?'],
  [['--out', 'no.csv', '--out', './no.csv'], 'is named twice'],
  [['--out', 'no.csv', '--out', 'none/&DATE.csv'], 'no such file or folder'],
  [['--out', 'no.csv', '--data-only'], 'is for a workbook'],
  [['--page-length', '3'], 'number of lines'],
])('runs nothing for %j', async (args, words) => {
  const { status, stderr } = await run(SCRIPT, ...args);
  expect(stderr).toContain(words);
  expect([status, existsSync(join(folder, 'no.csv'))]).toEqual([2, false]);
});

it('warns of a link whose script is missing, with its line', async () => {
  write('links/there.sql', 'VALUES 1');
  write('links/a.sql', '--;@link A; there.sql\n--;@link B; gone.sql\nSELECT A, B FROM T');
  const { status, stdout } = await cli('check', 'links');
  expect(stdout).toMatch(/^links.a\.sql:2: warning: there is no script gone\.sql in .*links\n$/);
  expect(status).toBe(0);
});
