import { describe, expect, it } from 'vitest';
import { sheetName } from '../../src/output/xlsx/package';
import { workbookOutput } from '../../src/output/xlsx/xlsx';
import { zipped } from '../../src/output/xlsx/zip';
import { exported, sheetRows, unzipped } from '../support/exports';
import { reportOf } from '../support/report';

const LEVELS = '--;L0;All\n--;L1;;G';
const COLUMNS = 'G text 5, N decimal 30 2';
const ROWS = [
  ['a', '1.00'],
  ['a', '2.00'],
  ['b', '0.10'],
  ['b', null],
  ['b', '0.15'],
];

async function workbook(sections, variant: 'report' | 'data' = 'report', rowLimit?: number) {
  const { bytes, warnings } = await exported(workbookOutput(variant, rowLimit), sections);
  const files = unzipped(bytes);
  const xml = (number = 1) => files[`xl/worksheets/sheet${number}.xml`] ?? '';
  const names = [...files['xl/workbook.xml'].matchAll(/<sheet name="(.*?)"/g)].map(([, name]) => name);
  const labelled = (label: string, number = 1) =>
    sheetRows(xml(number))
      .filter((row) => row[0] === `"${label}"`)
      .map((row) => row[1]);
  return { files, xml, names, warnings, labelled, rows: (number = 1) => sheetRows(xml(number)) };
}

describe('totals', () => {
  it('are formulas with their values stored, in an outline under frozen headers', async () => {
    const { labelled, xml, files } = await workbook([reportOf(`${LEVELS}\n--;S N; S; M; C`, COLUMNS, ROWS)]);
    expect(labelled('SUM')).toEqual(['SUBTOTAL(9,B4:B5)=3.00', 'SUBTOTAL(9,B9:B11)=0.25', 'SUBTOTAL(9,B4:B11)=3.25']);
    expect(labelled('COUNT').at(-1)).toBe('SUBTOTAL(3,B4:B11)=4');
    const outline = [...xml().matchAll(/<row r="\d+"(?: outlineLevel="(\d)")?/g)].map(([, level = '0']) => level);
    expect(outline.join('')).toBe('000221112221110000');
    expect(xml()).toContain('<pane ySplit="3" topLeftCell="A4"');
    expect(files['xl/workbook.xml']).toContain("'Result 1'!$3:$3");
  });

  it('keep a rounded average plain, and lead outer formulas around it', async () => {
    const { labelled } = await workbook([reportOf(`${LEVELS}\n--;S N; S; A`, COLUMNS, ROWS)]);
    expect(labelled('AVG')).toEqual(['SUBTOTAL(1,B4:B5)=1.50', '0.12', '0.81']);
    expect(labelled('SUM').at(-1)).toBe('SUBTOTAL(9,B4:B5,B8:B10)=3.25');
  });

  it('are plain where a value is text, and text where they are too long', async () => {
    const rows = [
      ['a', '1234567890123456.78'],
      ['a', '-1234567890123456.00'],
      ['b', '9999999999999.99'],
      ['b', '0.02'],
    ];
    const { labelled } = await workbook([reportOf(`${LEVELS}\n--;S N; S`, COLUMNS, rows)]);
    expect(labelled('SUM')).toEqual(['0.78', '"10000000000000.01"', '"10000000000000.79"']);
  });

  it('are plain for a group that crosses sheets, each of which has the headers', async () => {
    const { labelled, names, rows } = await workbook(
      [reportOf(`-- Sums\n${LEVELS}\n--;S N; S`, COLUMNS, ROWS)],
      'report',
      9,
    );
    expect(names).toEqual(['Sums', 'Sums (2)', 'About this report']);
    expect([rows(1).length, rows(2)[3]]).toEqual([9, ['"G"', '"N"']]);
    expect([labelled('SUM', 1), labelled('SUM', 2)]).toEqual([['SUBTOTAL(9,B5:B6)=3.00'], ['0.25', '3.25']]);
  });

  it('sum up the groups of a summary-only report, which holds no rows', async () => {
    const { rows } = await workbook([reportOf(`${LEVELS}\n--;S N; S\n--;@summary-only`, COLUMNS, ROWS)]);
    expect(rows().slice(3)).toEqual([
      ['"a"', '3.00'],
      ['"b"', '0.25'],
      ['"All"', 'SUBTOTAL(9,B4:B5)=3.25'],
    ]);
  });
});

it.each([
  ['text', '00110', '"00110"'],
  ['text', '=1+1', '"=1+1"'],
  ['text', '<a>&\x1b_x0041_', '"&lt;a&gt;&amp;_x001B__x005F_x0041_"'],
  ['integer', '-999999999999999', '-999999999999999'],
  ['integer', '9007199254740993', '"9007199254740993"'],
  ['decimal', '12.50000000000000000000', '12.50000000000000000000'],
  ['float', 'NaN', '"NaN"'],
  ['date', '2026-03-02', '46083'],
  ['date', '0001-01-01', '"0001-01-01"'],
  ['time', '24:00:00', '1'],
  ['timestamp', '2026-03-02 18:00:00.000000', '46083.75'],
  ['timestamp', '9999-12-31 24:00:00.000000', '"9999-12-31 24:00:00.000000"'],
])('stores the %s %j as %s', async (kind, value, stored) => {
  expect((await workbook([reportOf('', `V ${kind}`, [[value]])], 'data')).rows()).toEqual([['"V"'], [stored]]);
});

it('gives the data alone a filter, and fills a sheet to its last row without starting another', async () => {
  const { rows, xml, names } = await workbook([reportOf(`${LEVELS}\n--;S N; S`, COLUMNS, ROWS)], 'data', 6);
  expect(rows()).toEqual([['"G"', '"N"'], ...ROWS.map(([g, n]) => (n ? [`"${g}"`, n] : [`"${g}"`]))]);
  expect(xml()).toContain('<autoFilter ref="A1:B6"/>');
  expect(names).toEqual(['Result 1', 'About this report']);
});

it('records the script, its parameters and the time', async () => {
  const { labelled } = await workbook([reportOf('', COLUMNS, ROWS)]);
  expect(['Script', 'Year (YEAR)', 'Time'].flatMap((name) => labelled(name, 2))).toEqual([
    '"Sales"',
    '"2026"',
    '"Monday, March 2, 2026 at 9:30:00 AM"',
  ]);
});

it.each(['report', 'data'] as const)('says above the %s that a result is cut short', async (variant) => {
  const { rows, xml } = await workbook(
    [reportOf(`${LEVELS}\n--;S N; S`, COLUMNS, ROWS, { cutShort: 'Lost.' })],
    variant,
  );
  expect(rows().slice(0, 2).join()).toContain('INCOMPLETE: only 5 rows');
  expect(xml()).not.toContain('SUM');
});

it('warns of a text that no cell can hold', async () => {
  const { rows, warnings } = await workbook([reportOf('', 'V text', [['x'.repeat(40_000)]])], 'data');
  expect(rows()[1]).toEqual([`"${'x'.repeat(32_766)}…"`]);
  expect(warnings).toEqual([expect.stringContaining('cuts 1 text short')]);
});

it('names sheets as Excel allows', () => {
  expect(sheetName("'A/B: [c]?'", [])).toBe('A B c');
  expect(sheetName('x'.repeat(40), ['X'.repeat(31)])).toBe(`${'x'.repeat(27)} (2)`);
  expect(sheetName('History', [])).toBe('History (2)');
});

it('fails when a part does, instead of closing a short file', async () => {
  function* content() {
    yield 'begun';
    throw new Error('the spool is gone');
  }
  const read = async () => {
    for await (const chunk of zipped([{ name: 'a', content: content() }])) expect(chunk).toBeDefined();
  };
  await expect(read()).rejects.toThrow('the spool is gone');
});
