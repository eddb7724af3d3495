import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { linesOf, reportOf, textOf } from '../support/report';

const page = readFileSync('docs/language.md', 'utf8');

it("prints the language reference's first example as shown", () => {
  const [, comments = '', printed] = /```sql\n([^]*?)\nSELECT[^]*?```text\n([^]*?)```/.exec(page) ?? [];
  const rows = [
    ['East', 'Adler', '755.12'],
    ['East', 'Moreau', '2016.40'],
    ['West', 'Kim', '2995.60'],
  ];
  const parameters = { FROM: '2025-01-01' };
  expect(textOf(reportOf(comments, 'REGION text 10, SELLER text 12, AMOUNT decimal 11 2', rows, { parameters }))).toBe(
    printed,
  );
});

it("prints the language reference's number patterns as shown", () => {
  const examples = [...page.matchAll(/^\| `(.+?)` +\| (-?[\d.]+) +\| `(.+?)` +\| `(.+?)` +\|$/gm)];
  expect(examples.length).toBeGreaterThan(5);
  for (const [, pattern, value = '', ...shown] of examples) {
    const print = (locale: string) =>
      linesOf(`--;D ${pattern}; V`, 'V decimal', [[value]], { defaults: { locale } })[1];
    expect(['en-US', 'de-DE'].map(print)).toEqual(shown);
  }
});
