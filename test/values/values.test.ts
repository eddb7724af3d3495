import fc from 'fast-check';
import { expect, it } from 'vitest';
import { comparatorFor } from '../../src/values/compare';
import { add, decimalText, divide, parseDecimal, rescale } from '../../src/values/decimal';
import { displayLines } from '../../src/values/display-text';
import { blocksOf, unpackRows } from '../../src/values/row-block';
import { standardForm } from '../../src/values/standard-form';
import { textWidth } from '../../src/values/text-width';

const seeded = { seed: 1, numRuns: 1000 };

it.each([
  ['0.125', '0.12'],
  ['0.135', '0.14'],
  ['-0.125', '-0.12'],
  ['0.1251', '0.13'],
  ['-0.004', '0.00'],
  ['7', '7.00'],
])('rounds %s half-even to %s', (text, rounded) => {
  expect(decimalText(rescale(parseDecimal(text), 2))).toBe(rounded);
});

it('adds and divides past the digits of a binary float', () => {
  const sum = add(parseDecimal('90071992547409.93'), parseDecimal('0.001'));
  expect(decimalText(sum)).toBe('90071992547409.931');
  expect(decimalText(divide(sum, parseDecimal('-2'), 3))).toBe('-45035996273704.966');
});

it('orders decimals by their value', () => {
  const decimal = fc.record({ units: fc.bigInt(-1200n, 1200n), scale: fc.nat(3) });
  const property = fc.property(decimal, decimal, (a, b) => {
    const difference = Number(rescale(a, 3).units - rescale(b, 3).units);
    expect(Math.sign(comparatorFor('decimal')(decimalText(a), decimalText(b))) + 0).toBe(Math.sign(difference));
  });
  fc.assert(property, seeded);
});

it('orders text by code point, and NaN after every number', () => {
  expect(['😀', 'Ａ', 'a', 'Z', 'Za'].sort(comparatorFor('text'))).toEqual(['Z', 'Za', 'a', 'Ａ', '😀']);
  const ordered = ['-Infinity', '-3', '10', 'Infinity', 'NaN'];
  expect([...ordered].reverse().sort(comparatorFor('float'))).toEqual(ordered);
});

it.each([
  ['decimal', '.50', '0.50'],
  ['decimal', '-,5', '-0.5'],
  ['decimal', '-0.00', '0.00'],
  ['float', '1.5E+3', '1500'],
  ['float', '-inf', '-Infinity'],
  ['integer', 'n/a', 'n/a'],
  ['time', '24.00.00', '24:00:00'],
  ['timestamp', '2026-01-02-03.04.05.6', '2026-01-02 03:04:05.600000'],
  ['timestamp', '2026-01-02 03:04:05.123456789012', '2026-01-02 03:04:05.123456789012'],
  ['binary', '\\x00ff', '00ff'],
  ['boolean', 't', 'true'],
] as const)('spells the %s %s as %s', (kind, text, standard) => {
  expect(standardForm(kind)?.(text)).toBe(standard);
});

it.each([
  ['Příliš', 6],
  ['山田商事', 8],
  ['ｱｲｳ', 3],
  ['e\u0301cole', 5],
  ['\u1112\u1161\u11ab', 2],
  ['a\u200bb', 2],
  ['😀', 2],
])('counts %s as %i cells', (text, cells) => {
  expect(textWidth(text)).toBe(cells);
});

it('breaks a value at its line ends and shows other controls as pictures', () => {
  expect(displayLines('a\r\nb\rc\n\x1b[0m\t\x7f\u202e')).toEqual(['a', 'b', 'c', '␛[0m␉␡�']);
});

it('wraps at words only where asked', () => {
  expect(displayLines('one two three', 8, true)).toEqual(['one two', 'three']);
  expect(displayLines('one two three', 6)).toEqual(['one tw', 'o thre', 'e']);
});

it('wraps within the width, keeping every letter and each mark with its letter', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', ' ', '山', 'e\u0301', '😀'), maxLength: 40, size: 'max' });
  const property = fc.property(texts, fc.integer({ min: 2, max: 9 }), fc.boolean(), (text, width, atWords) => {
    const lines = displayLines(text, width, atWords);
    expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    expect(lines.filter((line) => textWidth(line) > width || line.startsWith('\u0301'))).toEqual([]);
  });
  fc.assert(property, seeded);
});

it('packs rows into blocks and gets the same back', () => {
  const rows = Array.from({ length: 4500 }, (_, at) => [String(at), at % 3 ? '' : null, '😀']);
  const blocks = [...blocksOf(rows)];
  expect(blocks.map(({ rowCount }) => rowCount)).toEqual([2000, 2000, 500]);
  expect(blocks.flatMap(unpackRows)).toEqual(rows);
});
