import type { Decimal } from './decimal';
import { lengthOf, unitAt } from './quick-text';

/**
 * A sum as it is done on paper: the digits in each place are added up, and the carries wait until the end. That is
 * exact at any length, and much cheaper than a bigint for each value. Plain data, so that it can be cloned.
 */
export interface ColumnSum {
  /** The sums of the digits in the ones, the tens and so on. */
  readonly whole: number[];
  /** The sums of the digits in the tenths, the hundredths and so on. */
  readonly fraction: number[];
}

const [ZERO, MINUS] = ['0'.charCodeAt(0), '-'.charCodeAt(0)];

export const emptySum = (): ColumnSum => ({ whole: [], fraction: [] });

/** `text` is a plain decimal whose whole part ends at `point`. */
export function addDigits({ whole, fraction }: ColumnSum, text: string, point: number): void {
  const length = lengthOf(text);
  const first = unitAt(text, 0) === MINUS ? 1 : 0;
  const sign = first ? -1 : 1;
  while (whole.length < point - first) whole.push(0);
  while (fraction.length < length - point - 1) fraction.push(0);
  for (let at = point - 1, place = 0; at >= first; at--, place++) {
    whole[place] = (whole[place] ?? 0) + sign * (unitAt(text, at) - ZERO);
  }
  for (let at = point + 1, place = 0; at < length; at++, place++) {
    fraction[place] = (fraction[place] ?? 0) + sign * (unitAt(text, at) - ZERO);
  }
}

export function addSum({ whole, fraction }: ColumnSum, other: ColumnSum): void {
  other.whole.forEach((digits, place) => (whole[place] = (whole[place] ?? 0) + digits));
  other.fraction.forEach((digits, place) => (fraction[place] = (fraction[place] ?? 0) + digits));
}

/** Returns the exact total. Its scale is that of the longest fraction that was added. */
export function totalOf({ whole, fraction }: ColumnSum): Decimal {
  const carry = (units: bigint, digits: number): bigint => units * 10n + BigInt(digits);
  return { units: fraction.reduce(carry, whole.reduceRight(carry, 0n)), scale: fraction.length };
}
