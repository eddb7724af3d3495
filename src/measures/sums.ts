import { statedScale, type Value } from '../values/column';
import { addDigits, addSum, emptySum, totalOf, type ColumnSum } from '../values/column-sum';
import {
  decimalText,
  divide,
  isPlainDecimal,
  parseDecimal,
  pointOf,
  rescale,
  withoutTrailingZeros,
  type Rounding,
} from '../values/decimal';
import { lengthOf } from '../values/quick-text';
import type { Accumulator, GroupFacts } from './accumulator';

export interface Sum {
  count: number;
  readonly digits: ColumnSum;
  /** The decimal places of the value that has the fewest. */
  fewestPlaces: number;
  /** NaN or an infinity, once a value has made the sum one. */
  nonFinite: string | undefined;
}

/** The places of an average whose column has no scale of its own to round at. */
const UNSCALED_PLACES = 15;
/** Values that all have the same number of places, and at least this many, are amounts of that scale. */
const AMOUNT_PLACES = 2;
/** A share is kept as a percentage, rounded as it prints. */
export const SHARE_PLACES = 1;

function addNonFinite(sum: Sum, value: string): void {
  sum.nonFinite = value.endsWith('Infinity') && (sum.nonFinite ?? value) === value ? value : 'NaN';
}

export const summing = (): Accumulator<Sum> => ({
  start: () => ({ count: 0, digits: emptySum(), fewestPlaces: Infinity, nonFinite: undefined }),
  add(sum, value) {
    sum.count++;
    const point = pointOf(value);
    if (point < 0) return addNonFinite(sum, value);
    addDigits(sum.digits, value, point);
    sum.fewestPlaces = Math.min(sum.fewestPlaces, Math.max(0, lengthOf(value) - point - 1));
  },
  merge(outer, inner) {
    outer.count += inner.count;
    addSum(outer.digits, inner.digits);
    outer.fewestPlaces = Math.min(outer.fewestPlaces, inner.fewestPlaces);
    if (inner.nonFinite) addNonFinite(outer, inner.nonFinite);
  },
});

export function sumOf({ count, digits, nonFinite }: Sum): Value {
  return count === 0 ? null : (nonFinite ?? decimalText(totalOf(digits)));
}

/** An average of integers drops its fraction, as in Db2. It depends on the group's own values alone, in any order. */
export function averageOf({ count, digits, fewestPlaces, nonFinite }: Sum, { column, rounding }: GroupFacts): Value {
  if (count === 0 || nonFinite) return nonFinite ?? null;
  const sum = totalOf(digits);
  if (column.kind === 'integer' && sum.scale === 0) return (sum.units / BigInt(count)).toString();
  const to = (places: number): string =>
    decimalText(divide(sum, { units: BigInt(count), scale: 0 }, Math.max(sum.scale, places), rounding));
  if (column.kind === 'float') return to(UNSCALED_PLACES);
  const scale =
    statedScale(column) ?? (fewestPlaces === sum.scale && sum.scale >= AMOUNT_PLACES ? sum.scale : undefined);
  if (scale !== undefined) return to(scale);
  const shortest = parseDecimal(withoutTrailingZeros(to(UNSCALED_PLACES)));
  return decimalText(rescale(shortest, Math.max(shortest.scale, sum.scale)));
}

/** The sum as a percentage of the total, such as 12.5. Null where the total is zero or either is no number. */
export function shareOf(sum: Value, total: Value, rounding: Rounding): Value {
  if (sum === null || total === null || !isPlainDecimal(sum) || !/[1-9]/.test(total)) return null;
  const { units, scale } = parseDecimal(sum);
  return decimalText(divide({ units: units * 100n, scale }, parseDecimal(total), SHARE_PLACES, rounding));
}
