import { expect, it } from 'vitest';
import { systemFontsFor } from '../../src/output/pdf/system-fonts';
import { describeWith } from '../support/needs';
import { collisions, hasPoppler, pdfOf } from '../support/pdf';
import { reportOf } from '../support/report';

const rows = Array.from({ length: 100 }, (_, at) => [at < 70 ? 'Plzeň' : 'Αθήνα', `row${at}`, '1000.25']);
const sales = () =>
  reportOf(
    '--Tržby (2026)\n--;L0;All\n--;L1;End of &CITY;CITY\n--;S N;S',
    'CITY text 9, ID text 9, N decimal 9 2',
    rows,
  );
const listOf = (...values: string[]) =>
  reportOf(
    '',
    'A text 9, B text 3',
    values.map((value) => [value, 'end']),
  );
const endsOf = (words: string) =>
  [...words.matchAll(/xMin="([\d.]+)"[^>]*>end</g)].map(([, x]) => Math.round(Number(x)));

describeWith("poppler's tools", hasPoppler, 'a PDF', () => {
  it('colours a highlight, and has its page heads and a chart’s figures as text', async () => {
    const script =
      '--;@page-head From &ID; ; &PAGE/&PAGES\n--;@highlight ID; = row3; red; bold\n--;@chart pie; CITY; N\n--;L1;;CITY';
    const pdf = await pdfOf([reportOf(script, 'CITY text 9, ID text 9, N decimal 9 2', rows)]);
    const pages = pdf.pages();
    expect(pages[0]).toMatch(/^From row0 +1\/2[^]*N by CITY\s+Plzeň +70,017.50 +70.0%\s+Αθήνα +30,007.50 +30.0%/);
    expect(pages[1]).toMatch(/^From (row\d+) +2\/2\s+CITY +ID +N\s+Plzeň +\1 /);
    expect(pages.join('').match(/row\d+(?= +1,000)/g)).toEqual(rows.map((row) => row[1]));
    const red = /<fontspec id="(\d+)"[^>]*color="#c01[78]1[78]"/.exec(pdf.xml())?.[1];
    expect(pdf.xml().match(new RegExp(`font="${red}">.*</text>`, 'g'))).toEqual([`font="${red}"><b>row3</b></text>`]);
  });

  it('draws its own letters, whatever the PDF before it had', async () => {
    const drawn = async (text: string) => (await pdfOf([listOf(text)])).pixels();
    const [first, other, again, reused] = [
      await drawn('WWW...'),
      await drawn('...WWW'),
      await drawn('WWW...'),
      await drawn('WWW...'),
    ];
    expect([other, again, reused].map((pixels) => pixels.equals(first))).toEqual([false, true, true]);
  });

  it('has every row as searchable text, with headers and a number on each page', async () => {
    const pdf = await pdfOf([sales()]);
    const pages = pdf.pages();
    expect(pages.join('').match(/row\d+/g)).toEqual(rows.map((row) => row[1]));
    pages.forEach((page, at) => expect(page).toMatch(new RegExp(`CITY +ID +N[^]*Page ${at + 1} of 2`)));
    expect(pages[1]).toMatch(/End of Αθήνα\s+SUM +30,007.5\s+All\s+SUM +100,025\n/);
    expect(pdf.warnings).toEqual([]);
  });

  it('has a title, embedded fonts, bold totals and bookmarks for the outer groups', async () => {
    const pdf = await pdfOf([sales()]);
    expect(pdf.info()).toMatch(/Title: +Tržby \(2026\)\n/);
    expect(pdf.fonts()).toEqual(Array(2).fill(expect.stringMatching(/DejaVuSansMono.* yes yes yes/)));
    expect(pdf.xml()).toMatch(/<b>[^<]*100,025<\/b>/);
    expect(pdf.xml()).not.toMatch(/<b>[^<]*row1/);
    expect(pdf.xml()).toContain('<item page="1">Plzeň</item>\n<item page="2">Αθήνα</item>');
  });

  it('has every row of a report that is long enough to be compressed on another thread', async () => {
    const many = Array.from({ length: 20_000 }, (_, at) => [`row${at}`]);
    const pages = (await pdfOf([reportOf('', 'ID text 9', many, { blockSize: 2000 })])).pages();
    expect(pages.length).toBeGreaterThan(300);
    expect(pages.join('').match(/row\d+/g)).toEqual(many.flat());
  });

  it('has green bars unless they are switched off', async () => {
    const tinted = async (greenBars: boolean) =>
      (await pdfOf([sales()], { greenBars })).pixels().includes(Buffer.of(234, 245, 236));
    expect([await tinted(true), await tinted(false)]).toEqual([true, false]);
  });

  it('gives each report its own paper and bookmark', async () => {
    const pdf = await pdfOf([reportOf('--Empty\n--;P A3;;L', 'A text 1', []), sales()]);
    expect(pdf.info()).toMatch(/1 size: +1190.55 x 841.89[^]*2 size: +595.28 x 841.89/);
    expect(pdf.pages()[0]).toMatch(/No rows\.[^]*Page 1 of 3/);
    expect(pdf.xml()).toMatch(/<item page="1">Empty<[^]*<item page="2">Tržby[^]*<item page="3">Αθήνα/);
  });

  it('keeps all text inside the margins of a report that is too wide', async () => {
    const description = `--${'Long words '.repeat(11)}\n--;P A4;;P`;
    const pdf = await pdfOf([reportOf(description, 'A text 200, B text 99', [['q'.repeat(200), 'z'.repeat(99)]])]);
    expect(pdf.pages().join('').replace(/[^qz]/g, '')).toBe('q'.repeat(200) + 'z'.repeat(99));
    const rightEdges = [...pdf.words().matchAll(/xMax="([\d.]+)"/g)].map(([, x]) => Number(x));
    expect(Math.max(...rightEdges)).toBeLessThanOrEqual(567);
  });

  it('is one page for a script with no result', async () => {
    const pdf = await pdfOf([{ kind: 'notice', description: '', message: { text: 'Done.' }, failed: false }]);
    expect(pdf.pages()).toEqual([expect.stringContaining('Done.')]);
  });

  it('draws marks and control pictures in their cells', async () => {
    const pdf = await pdfOf([listOf('plain', 'e\u0301cole', 'a\tb\x1bc')]);
    expect(pdf.pages()[0]).toMatch(/école[^]*a␉b␛c/);
    expect(endsOf(pdf.words())).toEqual([83, 83, 83]);
    expect(pdf.warnings).toEqual([]);
  });

  it('warns of letters that it cannot draw', async () => {
    expect((await pdfOf([listOf('\u{10fffd}', 'שלום')])).warnings).toEqual([
      expect.stringContaining('no installed font has \u{10fffd}'),
    ]);
  });
});

describeWith("poppler's tools and a CJK font", hasPoppler && systemFontsFor(0x5c71).length > 0, 'CJK in a PDF', () => {
  it('reads back as whole words and keeps the columns straight', async () => {
    const pdf = await pdfOf([listOf('plain', '山田商事')]);
    expect(pdf.words()).toContain('>山田商事<');
    expect(endsOf(pdf.words())).toEqual([83, 83]);
  });
});

const typesetList = (...values: string[]) =>
  reportOf(
    '--;@look typeset',
    'A text 30, B text 3',
    values.map((value) => [value, 'end']),
  );

describeWith("poppler's tools", hasPoppler, 'a typeset PDF', () => {
  it('embeds one face for Latin, Greek and Cyrillic, and reads back', async () => {
    const pdf = await pdfOf([typesetList('Plzeň (x)', 'Αθήνα', 'Київ', 'e\u0301cole')]);
    expect(pdf.pages()[0]).toMatch(/Plzeň \(x\) +end\s+Αθήνα +end\s+Київ +end\s+école +end/);
    expect(pdf.fonts()).toEqual(Array(2).fill(expect.stringMatching(/SourceSans3.* yes yes yes/)));
  });

  it('has a control character’s picture, and keeps a wide foreign text out of the next column', async () => {
    const pdf = await pdfOf([
      reportOf(
        '--;@look typeset\n--;@next-line auto',
        Array.from({ length: 40 }, (_, at) => `C${at} text 9`).join(', '),
        [['a\tb', ...new Array(39).fill('ⵥⵥⴾⴾ⟺⟺⟺')]],
      ),
    ]);
    expect(pdf.pages()[0]).toContain('a␉b');
    expect(pdf.boxes().flatMap((page) => collisions(page))).toEqual([]);
  });

  it.each(['typeset', 'classic'])(
    'sets Hebrew from right to left, and its numbers from left to right (%s)',
    async (look) => {
      const pdf = await pdfOf([reportOf(`--;@look ${look}`, 'A text 30, B text 3', [['אב 12 גד', 'end']])]);
      const words = pdf
        .boxes()[0]
        .words.filter(({ text }) => /[אבגד]|^12$|end/.test(text))
        .sort((a, b) => a.left - b.left);
      // This listing gives each word's letters as they stand, from the left.
      expect(words.map(({ text }) => text)).toEqual(['דג', '12', 'בא', 'end']);
      expect(pdf.warnings).toEqual([]);
    },
  );
});
