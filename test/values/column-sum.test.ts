import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDigits, addSum, emptySum, totalOf } from '../../src/values/column-sum';
import { add, compareDecimals, decimalText, parseDecimal, pointOf } from '../../src/values/decimal';

const decimals = fc
  .record({ units: fc.oneof(fc.bigInt(-(10n ** 63n), 10n ** 63n), fc.bigInt(-1200n, 1200n)), scale: fc.nat(4) })
  .map(decimalText);
const seeded = { seed: 20261221, numRuns: 500 };

it('sums by places as bigint does, also when sums are merged', () => {
  const sumOf = (texts: string[]) => {
    const sum = emptySum();
    for (const text of texts) addDigits(sum, text, pointOf(text));
    return sum;
  };
  fc.assert(
    fc.property(fc.array(decimals), fc.array(decimals), (first, second) => {
      const sum = sumOf(first);
      addSum(sum, sumOf(second));
      expect(totalOf(sum)).toEqual([...first, ...second].map(parseDecimal).reduce(add, { units: 0n, scale: 0 }));
    }),
    seeded,
  );
});

it('orders decimals as their difference does', () => {
  fc.assert(
    fc.property(decimals, decimals, (a, b) => {
      const { units, scale } = parseDecimal(b);
      const difference = add(parseDecimal(a), { units: -units, scale }).units;
      expect(Math.sign(compareDecimals(a, b)) + 0).toBe(difference === 0n ? 0 : difference > 0n ? 1 : -1);
    }),
    seeded,
  );
  expect([compareDecimals('1', '1.00'), compareDecimals('1.50', '1.5')]).toEqual([0, 0]);
});

it('finds the point in plain decimals only', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('0', '7', '.', '-', ' ', 'e'), maxLength: 5 }), (text) => {
      expect(pointOf(text)).toBe(/^(-?\d+)(\.\d+)?$/.exec(text)?.[1].length ?? -1);
    }),
    { ...seeded, numRuns: 5000 },
  );
});
